package terminal

import "testing"

func TestInterpret(t *testing.T) {
	for _, c := range []struct {
		reply, colorFGBG string
		want             Traits
	}{
		{"", "", Traits{}},
		{"", "0;15", Traits{Light: true}},
		{"\x1b]11;rgb:ffff/fafa/eeee\x1b\\\x1b[7;2R", "", Traits{Light: true}},
		{"q\x1b]11;rgb:1/1/2\a \x1b[1;3R", "0;15", Traits{WideGreek: true, Typed: "q "}},
	} {
		if got := interpret(c.reply, c.colorFGBG); got != c.want {
			t.Errorf("%q: got %+v, want %+v", c.reply, got, c.want)
		}
	}
}
