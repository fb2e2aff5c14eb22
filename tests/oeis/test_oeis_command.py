import json
from pathlib import Path

import pytest

ENTRY = Path(__file__).parents[1] / "data" / "A253218.seq"


def test_an_entry_is_checked_and_extended(cli, tmp_path):
    result = cli("oeis", ENTRY, "--bfile", tmp_path / "b.txt", "--to", 210)
    assert result.returncode == 0
    assert "column 3 of r = 2" in result.stdout
    assert "proved" not in result.stdout
    last = 40 * 210**2 - 279 * 210 + 497
    assert (tmp_path / "b.txt").read_bytes().endswith(b"\n210 %d\n" % last)


def test_a_wrong_term_exits_1_and_writes_nothing(cli, tmp_path):
    terms = "0,0,1,19,268,3569,47698"
    result = cli("oeis", "-", "--bfile", tmp_path / "b.txt", "--to", 9, stdin=terms)
    assert result.returncode == 1
    assert "a(6) is 3569 in the file, but the true value is 3568" in result.stdout
    assert not list(tmp_path.iterdir())
    [finding] = json.loads(cli("oeis", "-", "--json", stdin=terms).stdout)["findings"]
    assert (finding["index"], finding["stated"], finding["true"]) == (6, "3569", "3568")


def test_a_bfile_needs_no_entry(cli):
    assert (
        cli("oeis", "-r", 1, "--table", "--bfile", "-", "--to", 4).stdout == "1 0\n2 1\n3 1\n4 2\n"
    )


@pytest.mark.parametrize("options", [[], [ENTRY, "--table", "--column", 3], [ENTRY, "--to", 5]])
def test_bad_options_exit_2(cli, options):
    result = cli("oeis", *options)
    assert (result.returncode, result.stdout) == (2, "")


def test_a_list_without_its_first_terms_is_named_but_not_passed(cli):
    result = cli("oeis", "-", stdin="1, 19, 268, 3568, 47698")
    assert (result.returncode, result.stdout) == (2, "")
    assert "the diagonal of r = 2 from a(3) on" in result.stderr
