"""`countycast publish`: writes what an office releases, which is a workbook and a methods statement."""
