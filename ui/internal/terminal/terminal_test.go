package terminal

import (
	"image/color"
	"slices"
	"strings"
	"testing"
)

func TestInterpret(t *testing.T) {
	for _, c := range []struct {
		reply, colorFGBG string
		want             Traits
	}{
		{"", "", Traits{overdue: true}},
		{"", "0;15", Traits{BackgroundKnown: true, Light: true, overdue: true}},
		{"e\x1b]11;rg", "", Traits{Typed: "e", unfinished: "\x1b]11;rg", overdue: true}},
		{"\x1b]11;rgb:ffff/fafa/eeee\x1b\\\x1b[7;2R", "", Traits{BackgroundKnown: true, Light: true, Paper: color.RGBA{255, 250, 238, 255}}},
		{"q\x1b]11;rgb:1/1/2\a \x1b[1;3R", "0;15", Traits{BackgroundKnown: true, WideGreek: true, Typed: "q ", Paper: color.RGBA{17, 17, 34, 255}}},
	} {
		if got := withVariables("COLORFGBG=" + c.colorFGBG).interpret(c.reply); got != c.want {
			t.Errorf("%q: got %+v, want %+v", c.reply, got, c.want)
		}
	}
}

func TestRepliesAreNeverTakenForKeysHoweverTheyAreSplit(t *testing.T) {
	replies := []string{
		"\x1b]11;rgb:aaaa/bbbb/eeee\x1b\\", "\x1b_Gi=31;OK\x1b\\", "\x1b[?62;4;22c", "\x1b[6;20;10t", "\x1b[?1;0;256S",
		"\x1b[3;2R", "\x1b[0n", "\x1b]11;rgb:0/0/0\a", "\x1bP>|Konsole 22.12.3\x1b\\", "\x1b[>65;7006;1c",
	}
	typed := []string{"e", "\x1b[A", "\x1b", "\x1b[1;2C", "\x1b[<0;5;7M", "世", "]11;", "q", "\x1bP", "P>|"}
	var stream string
	for i := range replies {
		stream += typed[i] + replies[i]
	}
	for size := 1; size <= len(stream); size++ {
		var keys, unfinished []byte
		var got []string
		for piece := range slices.Chunk([]byte(stream), size) {
			more, said, rest := splitInput(append(unfinished, piece...))
			keys = append(keys, more...)
			got = append(got, said...)
			unfinished = rest
		}
		if string(keys) != strings.Join(typed, "") || !slices.Equal(got, replies) {
			t.Fatalf("in pieces of %d: keys %q, replies %q", size, keys, got)
		}
	}
}
