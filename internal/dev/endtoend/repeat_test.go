//go:build unix

package endtoend

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// awkwardNames mean something to a shell, or to antscope itself.
var awkwardNames = []string{
	"-x", "--program", "-", "two  words ", `it's "a\b"`, "two\nlines", "last line\n", "tab\t\x1b[2J", "caf\xe9", "Évora",
	"$HOME`id`", "~", "#x", "=a=b", "a:b", "*?[a]{b,c}", "a;b&c|d!%s", "solve", "help", "europe", "circle:5", "nn", "empty",
}

const fiveTowns = "x,y\n0,0\n30,0\n30,40\n0,45\n11,17\n"

// checkRepeat runs antscope, and then the command that it prints: from the summary in sh, and from the JSON in bash.
func checkRepeat(t *testing.T, folder, input string, arguments ...string) {
	t.Helper()
	summary := output(t, folder, input, append([]string{"antscope"}, arguments...)...)
	again := output(t, folder, "", "sh", "-c", field(t, summary, "repeat")+" --json")
	var first, second struct {
		Cities int
		Length float64
		Repeat string
	}
	if err := json.Unmarshal([]byte(again), &first); err != nil {
		t.Fatal(err)
	}
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip(err)
	}
	again = output(t, folder, "", "bash", "-c", first.Repeat+" --json")
	if err := json.Unmarshal([]byte(again), &second); err != nil {
		t.Fatal(err)
	}
	length := fmt.Sprintf("%.0f", first.Length)
	if first != second || first.Cities != 5 || !strings.HasPrefix(field(t, summary, "best"), length) {
		t.Errorf("%q printed\n%s\nand its repeats gave %+v and %+v", arguments, summary, first, second)
	}
}

func TestThePrintedCommandRunsWhateverAFileIsCalled(t *testing.T) {
	t.Parallel()
	for _, name := range awkwardNames {
		t.Run(fmt.Sprintf("%q", name), func(t *testing.T) {
			folder := t.TempDir()
			write := func(file, text string) {
				if err := os.WriteFile(filepath.Join(folder, file), []byte(text), 0o600); err != nil {
					t.Skip("this file system refuses the name:", err)
				}
			}
			// A user must write these as paths too, or antscope reads them as something else.
			typed := name
			if slices.Contains([]string{"-", "--program", "europe", "circle:5", "nn"}, name) {
				typed = "./" + name
			}
			write("towns.csv", fiveTowns)

			write(name, fiveTowns)
			checkRepeat(t, folder, "", "solve", "--metric", "rounded", "--iterations", "1", "--", typed)

			write(name, "[1, 3, 2, 4, 5]\n")
			checkRepeat(t, folder, "", "watch", "--metric", "rounded", "--", "towns.csv", typed)
			checkRepeat(t, folder, "", "solve", "--metric", "rounded", "--iterations", "1", "towns.csv", "--initial", typed)

			checkRepeat(t, folder, fiveTowns, "solve", "--metric", "rounded", "--iterations", "1", "-", "--record", typed)
		})
	}
}
