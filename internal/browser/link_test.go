package browser

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/base64"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/solver"
)

func solve(t *testing.T, j job.Job) job.Result {
	t.Helper()
	run, err := solver.Start(context.Background(), j.Instance, j.Config)
	if err != nil {
		t.Fatal(err)
	}
	end, err := run.Wait()
	if err != nil {
		t.Fatal(err)
	}
	return job.Result{Job: j, Snapshot: end}
}

func runOn(t *testing.T, source string, iterations int) job.Result {
	t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	config := solver.Config{Algorithm: "acs", Seed: 5, Stop: []solver.StopRule{solver.AfterIterations(iterations)}}
	config.Schedule = []solver.Command{{At: 2, Name: "q0", Value: "0.5"}}
	return solve(t, job.Job{Source: source, Instance: in, Config: config})
}

// replays checks that a link holds a saved run, and that doing it again ends as it did.
func replays(t *testing.T, line string) job.Result {
	t.Helper()
	t.Setenv("TMPDIR", t.TempDir())
	words, err := linkArguments(line)
	if err != nil {
		t.Fatal(err)
	}
	j, err := record.Open(words[1])
	if err != nil {
		t.Fatal(err)
	}
	again := solve(t, j)
	if !j.Expected.Outdated() && !j.Expected.Met(again.Snapshot) {
		t.Errorf("it ends at %v, and was saved at %v", again.Best, j.Expected.Best)
	}
	return again
}

func TestALinkHoldsTheMapOnlyIfOthersLackIt(t *testing.T) {
	link, err := LinkTo(runOn(t, "europe", 100))
	if want := "europe -a acs --seed 5 --at 2:q0=0.5 --iterations 100 --pace 20"; err != nil || link.Line != want {
		t.Errorf("got %q, %v; want %q", link.Line, err, want)
	}

	folder := t.TempDir()
	path := filepath.Join(folder, "towns.csv")
	if err := os.WriteFile(path, []byte("x,y\n0,0\n9,1\n4,7\n2,3\n8,8\n1,9\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	own := runOn(t, path, 9)
	link, err = LinkTo(own)
	if err != nil || !link.HoldsMap || len(link.Line) > 2000 {
		t.Fatalf("got %+v, %v", link, err)
	}
	if again := replays(t, link.Line); !slices.Equal(again.Tour, own.Tour) {
		t.Errorf("the link gives %v, and the run %v", again.Tour, own.Tour)
	}

	t.Setenv(datadir.Variable, folder)
	if link, err = LinkTo(own); err != nil || link.HoldsMap {
		t.Errorf("a map of the course gives %+v, %v", link, err)
	}
}

func TestAKeptLinkStillOpens(t *testing.T) {
	line, err := os.ReadFile("testdata/run-2.link")
	if err != nil {
		t.Fatal(err)
	}
	if again := replays(t, string(line)); again.Instance.Len() != 6 || again.Iteration != 9 {
		t.Errorf("it has %d cities and %d iterations", again.Instance.Len(), again.Iteration)
	}
}

func TestAShortLinkCannotFillTheMemory(t *testing.T) {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = packer.Write(make([]byte, largestLinkedRun+1))
	_ = packer.Close()
	_, err := linkArguments("replay run:" + base64.RawURLEncoding.EncodeToString(packed.Bytes()))
	if err == nil {
		t.Error("it was unpacked")
	}
}

func TestChosenFilesOpenWithTheirCommand(t *testing.T) {
	for files, want := range map[string]string{
		"a.csv":           "a.csv",
		"-a.csv":          "./-a.csv",
		"learn":           "./learn",
		"a.tour.gz a.tsp": "a.tsp --initial a.tour.gz",
		"a.csv mine.MD":   "learn mine.MD",
		"a.run":           "replay a.run",
		"a.tour":          "a tour needs its cities",
		"a.csv b.csv":     "the live view shows one map at a time",
	} {
		words, err := Opening(strings.Fields(files)...)
		got := strings.Join(words, " ")
		if err != nil {
			got, _, _ = strings.Cut(err.Error(), ";")
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", files, got, want)
		}
	}
}
