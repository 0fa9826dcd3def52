package shell

import (
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/format"
)

// printableWords have every kind of character that some shell gives a meaning to.
var printableWords = []string{
	"plain.tsp", "two  words ", "it's", `a "b"`, "$HOME", "`id`", "$(id)", "~", "~/x", "#x", "=ls", "a=b", "a:b", "a,b",
	"*", "[a]?", "{a,b}", "a!b", "a;b&c|d", "<a>", "(a)", "%PATH%", "100%s", "@a", `C:\my data\a.tsp`, `a\`, `a\n`,
	"Évora", "‘a’ “b”", "1e3", "100..500:q0=0.5..0.95", "--count-warmup=on", "^", "",
}

// received returns the words that a real shell passes on from a command line that starts with printf.
func received(t *testing.T, shell ...string) []string {
	t.Helper()
	if _, err := exec.LookPath(shell[0]); err != nil {
		t.Skip(err)
	}
	output, err := exec.Command(shell[0], shell[1:]...).Output()
	if err != nil {
		t.Fatalf("%v: %s", err, shell)
	}
	return strings.Split(strings.TrimSuffix(string(output), "\x00"), "\x00")
}

func compare(t *testing.T, got, want []string) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%d words arrived, want %d: %q", len(got), len(want), got)
	}
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("%q arrived as %q", want[i], got[i])
		}
	}
}

func TestPOSIXShellsReceiveEveryByte(t *testing.T) {
	words := slices.Concat(printableWords, []string{"a\nb", "\n", "a\n\n", "-\t%s'\\", "\x1b[2J", "\u202eabc", "caf\xe9"})
	for b := 1; b < 256; b++ {
		words = append(words, string([]byte{byte(b)}))
	}
	const alphabet = "a1 \n\t'\"\\$%!-\x01\x81"
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		word := make([]byte, 1+random.IntN(6))
		for i := range word {
			word[i] = alphabet[random.IntN(len(alphabet))]
		}
		words = append(words, string(word))
	}
	line := POSIX.Join(append([]string{"printf", `%s\000`}, words...)...)
	if format.Printable(line) != line {
		t.Errorf("the line cannot be shown as it is: %q", line)
	}
	for _, name := range []string{"sh", "bash", "zsh"} {
		t.Run(name, func(t *testing.T) { compare(t, received(t, name, "-c", line), words) })
	}
}

func TestPowerShellReceivesEveryWord(t *testing.T) {
	if _, err := exec.LookPath("printf"); err != nil {
		t.Skip(err)
	}
	line := `printf '%s\000' ` + PowerShell.Join(printableWords...)
	compare(t, received(t, "pwsh", "-NoProfile", "-Command", line), printableWords)
}

func TestQuotesForCmd(t *testing.T) {
	for word, want := range map[string]string{
		`C:\data\a.tsp`:      `C:\data\a.tsp`,
		`C:\my data\a&b.tsp`: `"C:\my data\a&b.tsp"`,
		`it's $5`:            `"it's $5"`,
		`my data\`:           `"my data\\"`,
		`%PATH%&`:            `^%^"PATH^"^%^"^&^"`,
		`python "a\" b.py"`:  `^"python \^"a\\\^" b.py\^"^"`,
		``:                   `""`,
	} {
		if got := Cmd.Join(word); got != want {
			t.Errorf("%s is written as %s, want %s", word, got, want)
		}
	}
}

func TestUsualCommandsAreTheSameInCmdAndPowerShell(t *testing.T) {
	words := []string{"antscope", "solve", `C:\My Documents\Évora (1).csv`, "--program", "python mine.py"}
	const want = `antscope solve "C:\My Documents\Évora (1).csv" --program "python mine.py"`
	for _, syntax := range []Syntax{Cmd, PowerShell} {
		if got := syntax.Join(words...); got != want {
			t.Errorf("syntax %d: %s", syntax, got)
		}
	}
}

func TestTheShellIsDetected(t *testing.T) {
	for _, c := range []struct {
		system   string
		variable string
		want     Syntax
	}{
		{"linux", "PROMPT", POSIX},
		{"windows", "MSYSTEM", POSIX},
		{"windows", "PROMPT", Cmd},
		{"windows", "PSModulePath", PowerShell},
	} {
		environment := map[string]string{c.variable: "set"}
		if got := detect(c.system, func(name string) string { return environment[name] }); got != c.want {
			t.Errorf("%+v: detected %d", c, got)
		}
	}
}
