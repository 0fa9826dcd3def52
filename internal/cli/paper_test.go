package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

// Each folder holds the first trial of an experiment, from a release in which its plan was another.
func TestAnExperimentBegunBeforeItsCorrectionResumes(t *testing.T) {
	fixture.Data(t, "tsplib")
	for paper, former := range map[string]string{
		"bao-table2": "k-means", "bao-table3": "k-means", "ehf-table1": "candidate lists",
	} {
		command := "study --quick --trials 1 --shard 1/100 --paper " + paper + " --out"
		old := filepath.Join(t.TempDir(), "old")
		if err := os.CopyFS(old, os.DirFS("testdata/stored/v2-"+paper)); err != nil {
			t.Fatal(err)
		}
		o := antscope(t, command, old)
		if o.code != 0 || !strings.Contains(o.err, former) || !strings.Contains(o.err, "already has 1 of") {
			t.Errorf("%s did not resume as it was begun: %+v", paper, o)
		}

		fresh := filepath.Join(t.TempDir(), "fresh")
		antscope(t, command, fresh)
		o = antscope(t, command, fresh)
		if o.code != 0 || strings.Contains(o.err, former) || !strings.Contains(o.err, "already has 1 of") {
			t.Errorf("the corrected %s did not resume as that: %+v", paper, o)
		}
	}
}
