package study

import (
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
)

func smallPlan(t *testing.T, seed uint64) *Plan {
	t.Helper()
	in, err := instances.Load("random:9", instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	p := NewPlan(seed, 2)
	p.AnySeed = true
	if err := p.Add("map", in, []Configuration{{Label: "acs", Algorithm: "acs", Stop: job.Stop{Iterations: 2}}}); err != nil {
		t.Fatal(err)
	}
	return p
}

func TestStudiesThatStartTogetherAgreeOnASeed(t *testing.T) {
	for range 20 {
		folder := Folder(filepath.Join(t.TempDir(), "new"))
		var started sync.WaitGroup
		for seed := range uint64(3) {
			p := smallPlan(t, 100*seed)
			started.Go(func() {
				if _, err := p.Complete(t.Context(), folder, 1, func(Trial) {}); err != nil {
					t.Error(err)
				}
			})
		}
		started.Wait()
		files, _ := filepath.Glob(folder.path(trialsFolder, "*"))
		trials, _, err := folder.Resume(smallPlan(t, 999), Whole)
		if err != nil || len(trials) != 2 || len(files) != 2 {
			t.Fatalf("%v: %d trials in %v", err, len(trials), files)
		}
	}
}

func TestAResumeRemovesUnfinishedFiles(t *testing.T) {
	folder := Folder(t.TempDir())
	complete := func() {
		if _, err := smallPlan(t, 1).Complete(t.Context(), folder, 1, func(Trial) {}); err != nil {
			t.Fatal(err)
		}
	}
	complete()
	removed := map[string]bool{".antscope-AAAAAAAA.part": true, "trials/.antscope-BBBBBBBB.part": true, "mine.part": false}
	for name := range removed {
		if err := os.WriteFile(folder.path(name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
		if err := os.Chtimes(folder.path(name), time.Time{}, time.Now().Add(-time.Second)); err != nil {
			t.Fatal(err)
		}
	}
	complete()
	for name, want := range removed {
		if folder.has(name) == want {
			t.Errorf("%s: removed is not %v", name, want)
		}
	}
}

func TestAnEarlierFolderGoesOnWithoutARecordOfImports(t *testing.T) {
	earlier := &Plan{Version: 2, Cases: []Case{{Configuration: Configuration{Program: &Program{Digest: "same"}}}}}
	for digest, follows := range map[string]bool{"same": true, "other": false} {
		c := Case{Configuration: Configuration{Program: &Program{Digest: digest, Imports: "modules"}}}
		note := c.followEarlier(earlier, "kept")
		if (note != "") != follows || (c.work() == earlier.Cases[0].work()) != follows {
			t.Errorf("%s: %q, %s", digest, note, c.work())
		}
	}
}
