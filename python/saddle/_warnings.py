import sys
import warnings


class SaddleWarning(UserWarning):
    """What the command would print as a warning, such as a second way to read a file."""


def warn(message: str, category: type[Warning] = SaddleWarning) -> None:
    """At the line of the caller's own code."""
    frame, level, outermost = sys._getframe(), 1, 1
    while frame.f_back:
        if frame.f_globals.get("__package__") == __package__:
            outermost = level
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=outermost + 1)
