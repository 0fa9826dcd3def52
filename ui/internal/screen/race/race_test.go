package race

import (
	"image"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/screentest"
)

func newRig(t *testing.T, algorithms ...string) *screentest.Rig {
	var jobs []job.Job
	for _, name := range algorithms {
		jobs = append(jobs, screentest.NewJob(t, "random:12", name))
	}
	return screentest.New(t, []screen.Entry{Entry, SeedsEntry}, jobs...)
}

func TestTabAndAClickChooseAConfiguration(t *testing.T) {
	r := newRig(t, "acs", "as", "mmas")
	r.Press("tab", "tab", "tab", "shift+tab")
	if name := r.Runs.Algorithm().Name; name != "mmas" {
		t.Errorf("the keys chose %s", name)
	}
	r.Drag(r.Find("B: as").Add(image.Pt(2, 2)))
	if name := r.Runs.Algorithm().Name; name != "as" {
		t.Errorf("a click chose %s", name)
	}
}

func TestEndingARaceNeedsAYes(t *testing.T) {
	r := newRig(t, "acs", "as")
	r.Press("tab", "esc", "n")
	if r.Runs.Single() {
		t.Fatal("the race has ended")
	}
	r.Press("esc", "y")
	if !r.Runs.Single() || r.Runs.Algorithm().Name != "as" {
		t.Errorf("%s was kept", r.Runs.Algorithm().Name)
	}
}

func TestTheSeedOnTheMapIsTheOneThatIsKept(t *testing.T) {
	r := newRig(t, "acs")
	r.Press("S", "[")
	r.Find("20 seeds")
	r.Press("esc")
	if seed := r.Runs.Chosen().Snapshot.Seed; !r.Runs.Single() || seed != 20 {
		t.Errorf("seed %d was kept", seed)
	}
}

func TestAFifthConfigurationIsRefusedWithTheWayOut(t *testing.T) {
	r := newRig(t, "acs")
	r.Press("f", "f", "f", "f")
	if len(r.Runs.Configurations()) != 4 || !strings.Contains(r.Notice, "press esc") {
		t.Error(r.Notice)
	}
}
