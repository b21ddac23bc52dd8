"""The files of each format, by name. All of them are a function of the records alone."""

from collections.abc import Callable

from ..engines.records import Results
from .html import page
from .junit import junit
from .latex import latex_document
from .markdown import markdown_files
from .spreadsheet import claims_csv

FORMATS: dict[str, Callable[[Results], dict[str, str]]] = {
    "html": lambda results: {"index.html": page(results)},
    "markdown": markdown_files,
    "latex": lambda results: {"report.tex": latex_document(results)},
    "csv": lambda results: {"claims.csv": claims_csv(results)},
    "junit": lambda results: {"junit.xml": junit(results)},
}
