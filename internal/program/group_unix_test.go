//go:build unix

package program

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver"
)

func TestNoProcessOutlivesItsRun(t *testing.T) {
	t.Parallel()
	pupil := fixture.Pupil(t)
	in := load(t, "random:30")
	for _, mistake := range []string{"none", "crash", "hang", "no-exit"} {
		ctx, stop := context.WithCancel(t.Context())
		run, log := begin(ctx, t, introduce(t, pupil+" spawn "+mistake), in, solver.Config{Stop: []solver.StopRule{solver.AfterIterations(5)}})
		eventually(t, "two iterations", func() bool { return run.Snapshot().Iteration >= 2 })
		if mistake == "hang" {
			stop()
		}
		<-run.Done()
		stop()
		awaitTheirEnd(t, log.Last(keptLines))
	}
}

func awaitTheirEnd(t *testing.T, log []Line) {
	t.Helper()
	var parent, child string
	_, after, _ := strings.Cut(text(log), "processes ")
	if _, err := fmt.Sscan(after, &parent, &child); err != nil {
		t.Fatal(err, text(log))
	}
	for _, id := range []string{parent, child} {
		eventually(t, "the end of process "+id, func() bool { return !lives(id) })
	}
}

// lives reports whether a process exists, and is not one that has ended and only waits to be noticed.
func lives(id string) bool {
	if status, err := os.ReadFile("/proc/" + id + "/stat"); err == nil {
		return !strings.Contains(string(status), ") Z ")
	}
	return exec.Command("/bin/sh", "-c", "kill -0 "+id).Run() == nil
}

const ownerVariable = "ANTSCOPE_TEST_OWNS"

// The test runs itself as the owner, which has no chance to clean up.
func TestNoProcessOutlivesAKilledOwner(t *testing.T) {
	t.Parallel()
	if command := os.Getenv(ownerVariable); command != "" {
		run, log := begin(t.Context(), t, introduce(t, command), load(t, "random:30"), solver.Config{})
		eventually(t, "two iterations", func() bool { return run.Snapshot().Iteration == 2 })
		fmt.Print(text(log.Last(1)))
		self, _ := os.FindProcess(os.Getpid())
		t.Fatal(self.Kill())
	}
	owner := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	owner.Env = append(os.Environ(), ownerVariable+"="+fixture.Pupil(t)+" spawn hang")
	output, _ := owner.Output()
	awaitTheirEnd(t, []Line{{Text: string(output)}})
}
