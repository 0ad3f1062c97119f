"""The calendar agrees with Python's where that has one, and carries on beyond it."""

from datetime import UTC, datetime

from hypothesis import given
from hypothesis import strategies as st

from minphp.library.dates.civil import Fields, fields_at
from minphp.library.dates.fixed_form import LayoutReader
from minphp.library.dates.formatting import FORMATS, format_moment
from minphp.library.dates.free_form import read_free_form
from minphp.library.dates.moments import Moment
from minphp.library.dates.zones import UNIVERSAL, find_zone

zones = st.sampled_from(["UTC", "-03:30", "America/Chicago", "Australia/Lord_Howe"]).map(find_zone)


@given(st.datetimes())
def test_the_calendar_is_pythons(time: datetime):
    fields = Fields(*time.timetuple()[:6])
    assert fields.seconds == time.replace(microsecond=0, tzinfo=UTC).timestamp()
    assert (*fields.iso_week, fields.weekday or 7) == time.isocalendar()


@given(st.integers(-(2**63), 2**63 - 1))
def test_every_timestamp_has_a_date(timestamp):
    assert fields_at(timestamp).seconds == timestamp


@given(st.integers(0, 2**34), zones, st.sampled_from(["ATOM", "ISO8601", "RFC2822", "RFC3339_EXTENDED"]))
def test_what_is_written_is_read_back(timestamp, zone, name):
    text = format_moment(FORMATS[name], Moment(timestamp, 0, zone))
    for reading in (read_free_form(text), LayoutReader(text).read(FORMATS[name])):
        assert not reading.errors
        assert reading.moment(UNIVERSAL).timestamp == timestamp
