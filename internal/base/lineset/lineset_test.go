package lineset

import (
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

func TestParse(t *testing.T) {
	for value, want := range map[string]string{
		"2:8": "2:8", ":3": "1:3", "5:": "5:", "7": "7", "4:9, 1": "1,4:9", "1:3,4,2:6": "1:6",
		"": "", "0:3": "", "8:2": "", "2-8": "", "1,,2": "", "a": "",
	} {
		if set, ok := Parse(value); set.String() != want || ok != (want != "") {
			t.Errorf("%q gives %q, %v", value, set, ok)
		}
	}
}

func TestASetAgreesWithAListOfItsLines(t *testing.T) {
	random := repro.NewStream(1)
	var chosen [21]bool
	set := Set{}
	for range 500 {
		first := 1 + random.Below(20)
		r := Range{first, min(first+random.Below(4), 20)}
		add := random.Below(2) == 0
		if add {
			set = set.With(r)
		} else {
			set = set.Without(r)
		}
		for line := r.First; line <= r.Last; line++ {
			chosen[line] = add
		}
		for line, want := range chosen {
			if set.Has(line) != want {
				t.Fatalf("line %d of %s", line, set)
			}
		}
		if again, _ := Parse(set.String()); again.String() != set.String() {
			t.Fatalf("%s is read as %s", set, again)
		}
	}
}

func TestSelectKeepsTheNumbersOfLines(t *testing.T) {
	if got := (Set{{2, 2}, {4, End}}).Select("a\nb\nc\nd\ne"); got != "\nb\n\nd\ne" {
		t.Errorf("%q", got)
	}
}
