"""`countycast export`: chooses rows of a mart, in any year and at any ages, and writes them."""
