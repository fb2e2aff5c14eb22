import json
import subprocess
import sys


def test_check_names_rule_and_cell(cli):
    assert cli("array", "check", "-", "-r", 1, stdin="0 1 1\n1 1 1\n1 1 1").returncode == 0
    result = cli("array", "check", "-", "-r", 1, stdin="0 0 0\n0 1 1\n1 1 1")
    assert result.returncode == 1
    assert "king-distance rule, row 1, column 3" in result.stdout
    result = cli("array", "check", "-", "-r", 0, "--json", stdin="0 0")
    assert [rule["rule"] for rule in json.loads(result.stdout)["broken"]] == [
        "corner",
        "king-distance",
    ]
    assert cli("array", "check", "-", "-r", 1, stdin="0 1\n1").returncode == 2


def test_list_prints_each_array(cli):
    assert cli("array", "list", 1, 3, 1).stdout == "0\n0\n1\n\n0\n1\n1\n"
    assert cli("array", "list", 1, 3, 1, "--json", "--limit", 1).stdout == "[[0], [0], [1]]\n"


def test_list_ends_quietly_on_a_closed_pipe():
    command = [sys.executable, "-m", "hardinian", "array", "list", "3", "30", "30"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().split()[:5] == [b"0", b"0", b"0", b"0", b"1"]
        process.stdout.close()
        assert (process.stderr.read(), process.wait(30)) == (b"", 0)


def test_a_sample_can_be_checked_and_drawn(cli, tmp_path):
    rows = cli("array", "sample", 3, 14, 9, "--seed", 5).stdout
    assert "14 x 9 array is Hardinian" in cli("array", "check", "-", "-r", 3, stdin=rows).stdout
    source, picture = tmp_path / "<script>&.txt", tmp_path / "a.svg"
    source.write_text("# </svg><script>\n" + rows)
    assert cli("array", "draw", source, "-o", picture).returncode == 0
    assert "r = 3, 14 x 9" in picture.read_text()
    assert "<script" not in picture.read_text()
