"""Leading the learner from step to step, and judging the exercises."""

import os
import re
from collections.abc import Callable
from typing import NamedTuple

from rich.control import Control
from rich.rule import Rule
from rich.text import Text

from minphp.interpreter import Engine
from minphp.runtime.text import from_host, plural
from minphp.teaching.jobs import Screen
from minphp.teaching.tour.layout import heading, prose
from minphp.teaching.tour.lesson_files import Exercise, Lesson, Step
from minphp.teaching.tour.stage import OpenPrompt, Stage, Verdict

_DECLARES = re.compile(r"\b(?:function|class|interface|trait|enum|const)\s+&?\w", re.IGNORECASE)


class Place(NamedTuple):
    """Of a step in the tour."""

    number: int  # the lesson's, from 1
    lesson: Lesson
    steps_before: int

    @property
    def step(self) -> Step:
        return self.lesson.steps[self.steps_before]

    @property
    def earlier_code(self) -> list[str]:
        """All that the lesson has run until here, with the model answers."""
        entries = []
        for step in self.lesson.steps[: self.steps_before]:
            entries += [*step.code, step.exercise.answer] if step.exercise else step.code
        return entries


class Guide:
    """Each step is played on a fresh interpreter, so it shows the same however the learner came to it."""

    def __init__(
        self, lessons: list[Lesson], screen: Screen, make_engine: Callable[[], Engine], open_prompt: OpenPrompt
    ) -> None:
        self.lessons = lessons
        self.places = [
            Place(number, lesson, index)
            for number, lesson in enumerate(lessons, 1)
            for index in range(len(lesson.steps))
        ]
        self.screen = screen
        self.make_engine = make_engine
        self.open_prompt = open_prompt
        self.position = 0
        self.destination: int | None = 0
        self.solved: set[int] = set()
        self.failed_answers: list[str] = []
        self.verdict: Verdict | None = None  # the latest on this step's exercise

    @property
    def place(self) -> Place:
        return self.places[self.position]

    def lead(self) -> None:
        while self.destination is not None and self.destination < len(self.places):
            self.position, self.destination = self.destination, None
            self._visit()
        if self.stage.prompt.is_terminal:
            self._say(self._farewell())

    def _visit(self) -> None:
        commands = {
            "next": self.go_on,
            "back": self.go_back,
            "skip": self.skip,
            "lessons": self.choose_lesson,
            "again": self.start_again,
            "reset": self.start_again,
            "hint": self.give_hint,
            "answer": self.give_answer,
        }
        engine = self.make_engine()
        engine.reader.option = self.place.lesson.dialect
        self.stage = Stage(engine, self.open_prompt(engine, commands=commands, on_entry=self._consider))
        try:
            self.stage.prompt.run(self._begin)
        finally:
            self.stage.close()

    def _begin(self) -> None:
        with self.stage.silenced():
            for entry in self.place.earlier_code:
                self.stage.play(entry)
        self._present()
        exercise = self.place.step.exercise
        if self.stage.prompt.is_terminal:
            self.verdict = self.stage.judge(exercise) if exercise else None
            self._say(self._directions(), is_apart=True)
            return
        if exercise:
            self._say("A model answer:", is_apart=True)
            self._play_answer(exercise)
        self.stage.prompt.is_open, self.destination = False, self.position + 1

    def _present(self) -> None:
        number, lesson, _ = self.place
        step = self.place.step
        if self.stage.prompt.is_terminal and os.environ.get("TERM") != "dumb":
            self.screen.write(f"{Control.clear()}{Control.home()}")
        elif self.position:
            self.screen.write("\n\n")
        title = f"{number}. {lesson.title}{step.title and ': '}{step.title}"
        self.screen.show(heading(title, f"{self.position + 1}/{len(self.places)}"))
        self.screen.show(Rule(style="dim"))
        self._say(step.text)
        self.screen.write("\n" * bool(step.code))
        for entry in step.code:
            self.stage.play(entry)
        if step.after:
            self._say(step.after, is_apart=True)
        if step.exercise:
            self._show_goal(step.exercise)

    def _show_goal(self, exercise: Exercise) -> None:
        screen = self.stage.prompt.screen
        check, gives = (
            screen.code(from_host(code)).replace("\n", "\n    ") for code in (exercise.check, exercise.gives)
        )
        screen.say(f"\nThe check\n    {check}\nhas to give\n    {gives}")

    def _directions(self) -> str:
        if self.position + 1 == len(self.places) and not self.place.step.exercise:
            return "Try anything, then `:next` to finish, or `:lessons` to go back to one."
        if self.place.step.exercise:
            return "Type your answer, or `:hint`, `:answer`, `:next`, `:back` or `:quit`."
        return "Try anything, then `:next`. Or `:back`, `:skip`, `:lessons` or `:quit`."

    def _say(self, text: str, *, is_apart: bool = False) -> None:
        self.screen.write("\n" * is_apart)
        self.screen.show(prose(text, self.screen.width, self.screen.has_colour))

    def _consider(self, entry: str, has_succeeded: bool) -> None:
        """An entry is an attempt if it declares something, or changes what the check does. Others get no remark."""
        exercise = self.place.step.exercise
        if not (exercise and has_succeeded):
            return
        before, self.verdict = self.verdict, self.stage.judge(exercise)
        if self.verdict == before and not _DECLARES.search(entry):
            return
        self._tell(self.verdict)
        if self.verdict.is_right:
            self.solved.add(self.position)
            self._say("`:next` goes on.")

    def _tell(self, verdict: Verdict) -> None:
        word = ("Right:", "bold green") if verdict.is_right else ("Not yet:", "bold red")
        self.screen.show(Text.assemble(word, f" the check {verdict.outcome}"))

    def _play_answer(self, exercise: Exercise) -> None:
        self.stage.play(exercise.answer)
        self.verdict = self.stage.judge(exercise)
        self._tell(self.verdict)
        if not self.verdict.is_right and not self.stage.prompt.is_terminal:
            self.failed_answers.append(f"lesson {self.place.number}, step {self.place.steps_before + 1}")

    def _farewell(self) -> str:
        total = sum(place.step.exercise is not None for place in self.places)
        score = f" You solved {len(self.solved)} of {plural(total, 'exercise')}." if total else ""
        if self.destination is not None:
            return f"That is the end of the tour.{score}"
        return f"You left in lesson {self.place.number}. Next time, `:lessons {self.place.number}` takes you there."

    def _start_of(self, number: int) -> int:
        return sum(place.number < number for place in self.places)

    def _go(self, position: int) -> bool:
        self.destination = position
        return True

    # The commands. Each gets the text after its name, and closes the prompt by giving true. Its docstring is its help.

    def go_on(self, _: str) -> bool:
        """Go to the next step of the tour."""
        return self._go(self.position + 1)

    def go_back(self, _: str) -> bool:
        """Go to the step before."""
        if self.position == 0:
            self._say("This is the first step.")
            return False
        return self._go(self.position - 1)

    def skip(self, _: str) -> bool:
        """Go to the next lesson."""
        return self._go(self._start_of(self.place.number + 1))

    def start_again(self, _: str) -> bool:
        """Show this step again, and forget what you typed."""
        return self._go(self.position)

    def choose_lesson(self, choice: str) -> bool:
        """List the lessons; with a number, go to that one."""
        numbered = {str(number): lesson for number, lesson in enumerate(self.lessons, 1)}
        if choice in numbered:
            return self._go(self._start_of(int(choice)))
        for number, lesson in numbered.items():
            self.screen.show(Text(f"{'>' if lesson is self.place.lesson else ' '} {number}. {lesson.title}"))
        self._say(f"{'There is no such lesson. ' * bool(choice)}Choose by number, as in `:lessons {len(numbered)}`.")
        return False

    def give_hint(self, _: str) -> None:
        """Get help with the exercise."""
        if exercise := self._exercise():
            self._say(exercise.hint or "This exercise has no hint. `:answer` shows a model answer.")

    def give_answer(self, _: str) -> None:
        """Show a model answer to the exercise, and run it."""
        if exercise := self._exercise():
            self._play_answer(exercise)
            self._say("`:again` lets you try it yourself, and `:next` goes on.")

    def _exercise(self) -> Exercise | None:
        if not self.place.step.exercise:
            self._say("This step has no exercise. `:next` goes on.")
        return self.place.step.exercise
