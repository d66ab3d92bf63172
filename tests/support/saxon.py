"""Runs many stylesheets in one Saxon-HE process.

Usage: saxon.py STYLESHEET INPUT [STYLESHEET INPUT]...
Writes STYLESHEET.out, or STYLESHEET.err if Saxon fails.
"""

import sys
from pathlib import Path

from saxonche import PySaxonApiError, PySaxonProcessor


def main(arguments: list[str]) -> None:
    with PySaxonProcessor(license=False) as saxon:
        saxon.set_configuration_property("http://saxon.sf.net/feature/strip-whitespace", "none")
        compiler = saxon.new_xslt30_processor()
        for stylesheet, document in zip(arguments[::2], arguments[1::2], strict=True):
            try:
                executable = compiler.compile_stylesheet(stylesheet_file=stylesheet)
                text = executable.transform_to_string(source_file=document)
                Path(f"{stylesheet}.out").write_bytes(text.encode())
            except PySaxonApiError as error:
                Path(f"{stylesheet}.err").write_text(str(error), encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
