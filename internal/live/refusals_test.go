package live

import (
	"errors"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

func newDriverFor(t *testing.T, source solver.External) *driver {
	j := newJob(t, "circle:6", "")
	j.Config.External = source
	return newDriverOf(t, Start{Jobs: []job.Job{j}})
}

func (d *driver) refuses(want Reason, commands ...Command) {
	d.Helper()
	for _, c := range commands {
		var refused *RefusedError
		if err := d.try(c); !errors.As(err, &refused) || refused.Reason != want {
			d.Errorf("%T led to %v", c, err)
		}
	}
}

func TestToursThatAreOnlyReadCannotBeSteered(t *testing.T) {
	d := newDriverFor(t, &program.Stream{Input: strings.NewReader("0 1 2 3 4 5\n")})
	d.do(Step{})
	d.refuses(CannotSteer, Fork{}, Rewind{}, Wipe{}, removeCity(0), Seeds{Count: 2}, Switch{Algorithm: "acs"}, Open{})
}

func TestAProgramIsReloadedByARestartButNeverForked(t *testing.T) {
	host := program.Host{Warnings: program.NewLog(nil)}
	pupil, err := host.Introduce(t.Context(), fixture.Pupil(t)+` "`+fixture.Write(t, "mistakes.py", "")+`"`)
	if err != nil {
		t.Fatal(err)
	}
	d := newDriverFor(t, pupil)
	d.do(rushTo(2))
	d.refuses(CannotFork, Fork{})
	d.refuses(CannotRewind, Rewind{})
	d.refuses(CannotEdit, removeCity(0))
	before := d.Chosen().Snapshot
	d.do(Restart{})
	if len(eventsOf[Reloaded](d)) != 1 || d.Chosen().Earlier != before {
		t.Errorf("a restart led to %+v", d.events)
	}
	if _, err := d.End(); err != nil {
		t.Error(err)
	}
}

func TestThereIsRoomForFourConfigurations(t *testing.T) {
	d := newDriver(t, Iterations, "acs")
	d.do(Fork{}, Fork{}, Fork{})
	d.refuses(TooMany, Fork{})
}
