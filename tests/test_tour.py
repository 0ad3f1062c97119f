"""The tour: its own lessons, finding one's way on a terminal, and a teacher's file."""

import re

import pytest
from support import ROOT, run_command
from terminal import CTRL_C, Terminal

from minphp.dialects import NAMES
from minphp.teaching.tour.layout import prose
from minphp.teaching.tour.lesson_files import Malformed, built_in_lessons, read_lessons

LESSONS = built_in_lessons()
STEPS = [step for lesson in LESSONS for step in lesson.steps]
HEADING = r"(?m)^(?=\d\. .* \d+/\d+$)"
ROWS_OF_THE_PROMPT = 4  # a gap, the directions, the prompt and its toolbar

WRONG_ANSWERS = [
    ["/* @route /cart */ function showCart() {}", "/** @route cart */ function showCart() {}"],
    ["<Guard('editor')> function addBook() {}", "<Gard(<Role('editor')>)> function addBook() {}"],
    ["<<cached(1), limits(10, 50)>> function search() {}", "<<cached, limits([10, 50])>> function search() {}"],
    ["<<requires($percent >= 0)>> function discount($percent) {}", "function discount($percent) {}"],
    ["<< 'EMMA' >> function title() {}", "<< fn ($text) => ucfirst($text) >> function title() {}"],
    ["<<Attribute(Attribute::TARGET_CLASS)>> class Tag {}", "<<Attribute(255)>> class Tag {}", "class Tag {}"],
    ["#[Route('/cart')] function showCart() {}", "#[Route('/cart', second: 30)] function showCart() {}"],
]

# Format 1 with all its keys. Teachers keep such files, so this one must go on playing as it is.
OWN_LESSONS = """\
format = 1

[[lesson]]
title = "Größe [bold]"
dialect = "annotations-2016"

[[lesson.step]]
title = "[/first]"
text = '''
    Neither <A> nor [red]this[/red] :smile: is markup.
    '''
code = ["<< 'é' >> function f() {}", "exit(3)", "(new ReflectionFunction('f'))->getAnnotations()"]
after = "Still here."

[[lesson.step]]
text = "Declare `total`."
code = "$step = 2"
check = "total()"
gives = "6 * 7"
hint = "Think of [b]."
answer = "function total() { echo 'noise'; return 42; }"

[[lesson.step]]
text = "It builds on the answer."
code = "total() + $step"
"""
ONE_LESSON = '[[lesson]]\ntitle = "A"\n'
ONE_STEP = f'{ONE_LESSON}[[lesson.step]]\ntext = "B"\n'


@pytest.fixture(scope="module")
def played():
    result = run_command("--tour", stdin=":quit\n")
    assert (result.stderr, result.status) == ("", 0)
    return result.stdout.encode("latin-1").decode()


@pytest.fixture
def own_file(tmp_path):
    (tmp_path / "own.toml").write_text(OWN_LESSONS, "utf-8")
    return tmp_path / "own.toml"


def test_every_dialect_has_a_lesson_with_an_exercise():
    assert [lesson.dialect for lesson in LESSONS] == [
        "php8",
        "metadata-2010",
        "attributes-2016-draft",
        "attributes-2016",
        "annotations-2016",
        "attributes-2020",
        "php8",
    ]
    assert {lesson.dialect for lesson in LESSONS} == set(NAMES)
    assert all(any(step.exercise and step.exercise.hint for step in lesson.steps) for lesson in LESSONS)


def test_a_pipe_plays_all_the_code_and_every_model_answer(played):
    for step, page in zip(STEPS, re.split(HEADING, played)[1:], strict=True):
        assert page.count("php> ") == len(step.code) + bool(step.exercise)
        assert ("Right: " in page) == bool(step.exercise)
    assert "\x1b" not in played


def test_the_only_errors_are_those_that_the_lessons_are_about(played):
    assert re.findall(r"(?m)^[\w\\ ]*(?:[Ee]rror|Exception|Warning|Notice|Deprecated): .*", played) == [
        "Warning: foreach() argument must be of type array|object, string given",
        'Error: Attribute "Route" cannot target class (allowed targets: function)',
        'Error: Attribute class "Ruote" not found',
    ]


def test_the_code_shows_what_the_text_says(played):
    assert played.count("making a Route\n") == played.count("today() runs\n") == 1
    assert "nothing has run\nphp> $function->getAnnotations('string')\ntoday() runs\n" in played
    assert '= ["cached" => true, "route" => "/books", "methods" => ["GET", "HEAD"]]' in played
    assert '= ["not in scope", 120]' in played
    assert "newInstance() === $route->newInstance()\n= false" in played


def test_every_step_fits_the_screen(played):
    assert [line for line in played.split("\n") if len(line) > 80] == []
    for page in re.split(HEADING, played)[1:]:
        assert len(page.partition("A model answer:")[0].strip().split("\n")) + ROWS_OF_THE_PROMPT <= 24, page


def test_wrong_answers_are_refused_and_the_model_answers_taken(tmp_path):
    with Terminal(tmp_path, "--tour") as terminal:
        for number, (lesson, wrong_answers) in enumerate(zip(LESSONS, WRONG_ANSWERS, strict=True), 1):
            index, exercise = next((index, step.exercise) for index, step in enumerate(lesson.steps) if step.exercise)
            for command in [f":lessons {number}", *[":next"] * index]:
                terminal.enter(command)
            for answer in wrong_answers:
                assert "Not yet: the check" in terminal.paste(answer)
            assert "Right: the check" in terminal.paste(exercise.answer)
        assert terminal.leave(":skip\r") == ("That is the end of the tour. You solved 7 of 7 exercises.", 0)


def test_finding_the_way(tmp_path):
    with Terminal(tmp_path, "--tour", NO_COLOR="1") as terminal:

        def heading_after(command):
            terminal.enter(command)
            return " ".join(terminal.lines[0].split())

        assert terminal.enter(":back") == "This is the first step."
        listed = terminal.enter(":help")
        assert ":hint " in listed and ":compare" in listed and len(listed.splitlines()) <= 22
        assert "no exercise" in terminal.enter(":answer")
        assert heading_after(":n") == f"1. Doc comments: Notes in a string 2/{len(STEPS)}"
        assert terminal.enter("$mine = strlen($comment)") == "= 20"
        assert heading_after(":skip").startswith("2. Class Metadata (2010): Why")
        assert heading_after(":back").startswith("1. Doc comments: Exercise")
        assert terminal.enter("[isset($comment), isset($mine)]") == "= [true, false]"
        assert "There is no such lesson" in terminal.enter(":lessons 8")
        assert heading_after(":lessons 5").startswith("5. Simple Annotations")
        assert "> 5. Simple Annotations" in terminal.enter(":lessons")
        assert terminal.leave() == ("You left in lesson 5. Next time, `:lessons 5` takes you there.", 0)


def test_an_exercise_of_a_teachers_own(own_file):
    with Terminal(own_file.parent, "--tour", own_file) as terminal:
        assert terminal.enter("1") == terminal.enter("2 - 1") == "= 1"  # the lesson's `exit` has closed nothing
        terminal.enter(":next")
        assert terminal.enter("$step + 1") == "= 3"
        assert terminal.enter(":hint") == "Think of [b]."
        assert terminal.enter("function total() { return '42'; }") == "Not yet: the check gives '42'"
        assert terminal.enter("function total() { throw new Error('[/b]'); }").endswith("throws Error: [/b]")
        assert terminal.enter("function total() { exit; }").endswith("the check does not finish")
        terminal.type("function total() { fputs(STDERR, 'LOOP' . 'ING'); while (true); }\r")
        terminal.see("LOOPING")
        terminal.process.send(CTRL_C)
        terminal.wait(lambda: terminal.line == "php> ")
        assert "Right: the check gives 42\n" in terminal.enter(":answer")
        terminal.enter(":again")
        assert terminal.enter("function_exists('total')") == "= false"
        assert "noise\n= 44" in terminal.enter(":next")
        assert terminal.leave(":next\r") == ("That is the end of the tour. You solved 0 of 1 exercise.", 0)


def test_a_teachers_file_from_a_pipe(own_file):
    result = run_command("--tour", own_file)
    lines = result.stdout.encode("latin-1").decode().split("\n")
    assert (result.stderr, result.status) == ("", 0)
    assert lines[0] == "1. Größe [bold]: [/first]".ljust(77) + "1/3"
    assert {"Neither <A> nor [red]this[/red] :smile: is markup.", '= ["é"]', "Still here.", "= 44"} <= set(lines)


def test_a_model_answer_that_fails_is_reported(own_file):
    own_file.write_text(OWN_LESSONS.replace("6 * 7", "6 * 9"), "utf-8")
    _, stderr, status = run_command("--tour", own_file)
    assert (stderr, status) == ("minphp: lesson 1, step 2: the model answer does not pass its check\n", 1)


@pytest.mark.parametrize(
    ("arguments", "message", "status"),
    [
        (["absent.toml"], "minphp: Could not open input file: absent.toml (No such file", 1),
        (["examples/teaching/tiny.php"], "minphp: examples/teaching/tiny.php: not valid TOML: ", 1),
        (["one", "two"], "minphp: usage: minphp --tour [FILE]", 2),
    ],
)
def test_a_file_that_cannot_be_played(arguments, message, status):
    result = run_command("--tour", *arguments, cwd=ROOT)
    assert (result.stdout, result.stderr[: len(message)], result.status) == ("", message, status)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "at least one [[lesson]] is needed"),
        ("[lesson]\ntitle = 'A'", "at least one [[lesson]] is needed, in double brackets"),
        ("\xff", "must be UTF-8"),
        ("\ntitle = ", "not valid TOML"),
        ("format = 2\nnovelty = 1", "it is in format 2, and this minphp reads format 1"),
        (ONE_LESSON, "lesson 1: at least one [[lesson.step]] is needed"),
        (ONE_LESSON + "dialect = 'java'", "lesson 1: unknown dialect 'java'; the dialects are "),
        (ONE_STEP + "[[lesson.step]]", "lesson 1, step 2: 'text' is missing"),
        (ONE_STEP + "anwser = ''", "lesson 1, step 1: unknown key 'anwser'; did you mean 'answer'?"),
        (ONE_STEP + "code = ['1', 2]", "'code' must be a string"),
        (ONE_STEP + "check = '1'\ngives = 1", "'gives' must be a string"),
        (ONE_STEP + "check = '1'\ngives = '1'", "'answer' is missing"),
    ],
)
def test_malformed_lessons(text, message):
    with pytest.raises(Malformed, match=re.escape(message)):
        read_lessons(text.encode("latin-1"))


def test_a_file_from_notepad():
    [lesson] = read_lessons((ONE_STEP + "code = '''\n1\n+ 2\n'''").replace("\n", "\r\n").encode("utf-8-sig"))
    assert lesson.steps[0].code == ["1\n+ 2"]


def test_text_is_filled_but_for_code_lists_and_indented_paragraphs():
    text = "one\ntwo three `a b c`\n\n- first of two items\n- second\n\n  kept   so\n  and so"
    filled = "one two three\n`a b c`\n\n- first of two\n  items\n- second\n\n  kept   so\n  and so"
    assert prose(text, 16, has_colour=False).plain == filled
    assert prose(text, 16, has_colour=True).plain == filled.replace("`", "")


def test_the_docs_show_the_example_as_it_is():
    assert (ROOT / "examples/teaching/lesson.toml").read_text("utf-8") in (ROOT / "docs/tour.md").read_text("utf-8")
