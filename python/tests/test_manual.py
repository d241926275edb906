import doctest
import re
from pathlib import Path


def test_the_page_on_python_works_as_shown(repository: Path) -> None:
    page = (repository / "docs/python.md").read_text()
    for name, text in re.findall(r"^```\S+ (\S+)\n(.*?)^```", page, re.M | re.S):
        Path(name).write_text(text)
    examples = doctest.DocTestParser().get_doctest(page.replace("```", ""), {}, "python.md", "docs/python.md", 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert outcome.failed == 0
    assert outcome.attempted > 15
