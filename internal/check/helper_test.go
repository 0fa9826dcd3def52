package check

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// ownLoop is a program as a student has it: its own map, and its own loop, which ends.
const ownLoop = `import random
import antscope
d = [[0, 3, 5, 4], [3, 0, 4, 5], [5, 4, 0, 3], [4, 5, 3, 0]]
d = antscope.distances(d)
n, alpha, beta, rho, ants = len(d), 1, 2, 0.5, 10
tau = [[1.0] * n for _ in range(n)]
for iteration in range(25):
    tours = [[0] for _ in range(ants)]
    for t in tours:
        while len(t) < n:
            rest = [j for j in range(n) if j not in t]
            t += random.choices(rest, [tau[t[-1]][j] ** alpha / d[t[-1]][j] ** beta for j in rest])
    tau = [[(1 - rho) * x for x in row] for row in tau]
    for t in tours:
        length = sum(d[t[k - 1]][t[k]] for k in range(n))
        for k in range(n):
            tau[t[k - 1]][t[k]] = tau[t[k]][t[k - 1]] = tau[t[k]][t[k - 1]] + 1 / length
    print(iteration, end=" ")
    alpha, beta, rho, ants = antscope.report(tours, tau, alpha=alpha, beta=beta, rho=rho, ants=ants)
print("done", alpha, beta, rho, ants)
`

// withHelper writes a program with the helper beside it, and returns its path.
func withHelper(t *testing.T, source string) string {
	t.Helper()
	path := fixture.Write(t, "mine.py", source)
	if err := os.WriteFile(filepath.Join(filepath.Dir(path), program.HelperFile), []byte(program.Helper()), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func helpedCommand(t *testing.T, edits ...string) string {
	t.Helper()
	return fmt.Sprintf(`%s "%s"`, python(t), withHelper(t, edited(t, ownLoop, edits...)))
}

func TestTheHelperDoesNothingWithoutAntscope(t *testing.T) {
	t.Parallel()
	output, err := exec.Command(python(t), withHelper(t, ownLoop)).CombinedOutput()
	if err != nil || !strings.HasPrefix(string(output), "0 1 2 ") || !strings.Contains(string(output), "24 done 1 2 0.5 10") {
		t.Errorf("%v: %s", err, output)
	}
}

func TestAProgramWithTheHelperPassesTheCheck(t *testing.T) {
	t.Parallel()
	expect(t, checkCommand(t, AS, helpedCommand(t)).Report, "", "")
}

func TestTheHelperSaysWhenAProgramKeepsAnotherMap(t *testing.T) {
	t.Parallel()
	command := helpedCommand(t, "d = antscope.distances(d)\n", "")
	expect(t, checkCommand(t, AS, command).Report, Runs, "add: distances = antscope.distances(distances)")
}

func TestTheHelperTakesNumPysArraysAndEndsWithTheLoop(t *testing.T) {
	t.Parallel()
	interpreter(t, program.Python(), "-c", "import numpy")
	command := helpedCommand(t, "import random\n", "import random\nimport numpy as np\n",
		"d = antscope.distances(d)", "d = antscope.distances(np.array(d))\nassert d.shape == (9, 9) or len(d) == 4",
		"report(tours, tau, alpha=alpha", "report(np.array(tours) + 1, np.array(tau, np.float32), alpha=np.int64(alpha)")
	p, err := program.Host{Warnings: program.NewLog(nil)}.Introduce(t.Context(), command)
	if err != nil {
		t.Fatal(err)
	}
	in, err := instances.Load("circle:9", instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	log := program.NewLog(nil)
	run, err := solver.Start(t.Context(), in, solver.Config{External: p.Logged(log), Parameters: map[string]string{"ants": "4"}})
	if err != nil {
		t.Fatal(err)
	}
	s, err := run.Wait()
	optimum, _ := in.Optimum()
	if err != nil || s.Tours != 10+24*4 || !near(s.Best, optimum, 1e-9) || s.Pheromone == nil || log.Warnings() != nil {
		t.Errorf("%v: %+v %v", err, s.Progress, log.Warnings())
	}
}
