package program

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

// script writes some source code, and introduces it with the first of some interpreters that works.
func script(t *testing.T, name, source string, interpreters ...string) *Program {
	t.Helper()
	for _, interpreter := range interpreters {
		if exec.Command(interpreter, "--version").Run() == nil {
			return introduce(t, fmt.Sprintf(`%s "%s"`, interpreter, fixture.Write(t, name, source)))
		}
	}
	t.Skip("needs ", interpreters[0])
	return nil
}

func python(t *testing.T, source string) *Program {
	t.Helper()
	return script(t, "mine.py", source, "python3", "py")
}

func TestTheStarterComesWithinATenthOfBerlin52(t *testing.T) {
	t.Parallel()
	in := load(t, fixture.Data(t, "tsplib/berlin52.tsp"))
	o := runFor(t, python(t, Starter()), in, 60, 1)
	if o.err != nil || o.Best > 1.1*7542 || o.Pheromone == nil || o.log.Count() > 0 {
		t.Errorf("%v: %v\n%s", o.err, o.Best, text(o.log.Last(20)))
	}
}

func TestTheStarterTakesAwkwardInstances(t *testing.T) {
	t.Parallel()
	p := python(t, strings.ReplaceAll(Starter(), "\n", "\r\n"))
	for table, want := range map[string]float64{
		"x,y\n1,1\n": 0, "x,y\n0,0\n0,0\n3,4\n": 10, "0,1,inf,9\n9,0,2,inf\ninf,9,0,3\n4,inf,9,0\n": 10,
	} {
		if o := runFor(t, p, load(t, fixture.Write(t, "a.csv", table)), 5, 1); o.err != nil || o.Best != want {
			t.Errorf("%q: %v, %v", table, o.Best, o.err)
		}
	}
}

func TestTheGapsAskToBeFilled(t *testing.T) {
	t.Parallel()
	if source := StarterWithGaps("as"); strings.Count(source, "NotImplementedError") != 4 || strings.Contains(source+Starter(), "# GAP") {
		t.Fatal(source)
	}
	if o := runFor(t, python(t, StarterWithGaps("as")), load(t, "europe"), 5, 1); !says(o.err, "NotImplementedError: gap 1") {
		t.Error(o.err)
	}
}

func TestTheExampleOnTheProtocolsPageRuns(t *testing.T) {
	t.Parallel()
	_, rest, _ := strings.Cut(fixture.Read(t, "../../docs/programs.md"), "```js")
	source, _, _ := strings.Cut(rest, "```")
	p := script(t, "mine.js", source, "node")
	in := load(t, "circle:30")
	optimum, _ := in.Optimum()
	o := runFor(t, p, in, 30, 1)
	if o.err != nil || o.Best > 1.001*optimum || o.Pheromone == nil || o.log.Count() > 0 || runFor(t, p, in, 30, 1).History[0].Mean != o.History[0].Mean {
		t.Errorf("%v: %v\n%s", o.err, o.Best, text(o.log.Last(20)))
	}
}
