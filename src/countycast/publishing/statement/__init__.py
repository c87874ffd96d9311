"""The methods statement that `countycast publish` writes beside its workbook."""
