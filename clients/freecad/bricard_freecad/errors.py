class Refused(Exception):
    """The sketch was left alone. The text is for the user."""


class Untranslatable(Refused):
    """The sketch holds something that Bricard has no counterpart for."""
