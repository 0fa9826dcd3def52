package format

import (
	"strings"
	"testing"
)

func TestText(t *testing.T) {
	for _, c := range [][2]string{
		{Length(20749), "20749"},
		{Length(66048945123), "66048945123"},
		{Length(0.1 + 0.2), "0.3"},
		{Length(423.74056313320295), "423.7405631"},
		{Length(4e-9), "4e-09"},
		{Digits(123456.7, 3), "123457"},
		{Digits(100, 5), "100"},
		{Gap(0), "optimal"},
		{Gap(0.0004), "+0.0004%"},
		{Gap(1.696), "+1.70%"},
		{Count(1, "city", "cities"), "1 city"},
		{Printable("a\x1b[2J\xffé"), "a?[2J?é"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestLinesKeepAFlagWhole(t *testing.T) {
	if got := strings.Join(Lines("run --seeds 20 --local-decay 1", 22), "|"); got != "run --seeds 20|--local-decay 1" {
		t.Error(got)
	}
}

func TestCompactKeepsTheValue(t *testing.T) {
	for value, want := range map[string]string{"1000000000": "1e9", "100000": "100000", "1200000": "1200000", "0.000001": "0.000001"} {
		if got := Compact(value); got != want {
			t.Errorf("%s gives %s", value, got)
		}
	}
}
