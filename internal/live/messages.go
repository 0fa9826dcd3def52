package live

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
)

// A Simulation is what time passes for, and what the parameters on screen belong to:
// the stage, or a screen with a clock of its own, which then gets every [Control].
type Simulation interface {
	Paused() bool
	// Reached reports whether it has come to rest at or after an iteration, or can go no further.
	Reached(iteration int) bool
	// Speed describes a pace, which is in iterations a second.
	Speed(pace float64) string
	Algorithm() solver.Algorithm
	// Settings returns the parameters as the next iteration will have them.
	Settings() []solver.Setting
	// Changes returns how many changes the user has made.
	Changes() int
}

// A Control is a request that any [Simulation] can meet.
type Control interface{ isControl() }

type control struct{}

func (control) isControl() {}

// The controls.
type (
	// Pause pauses or resumes.
	Pause struct {
		control
		Paused bool
	}
	// Step pauses, and does one iteration.
	Step struct{ control }
	// RunTo goes on to an iteration, at the usual pace or in a rush, and pauses.
	RunTo struct {
		control
		Iteration int
		Rush      bool
	}
	// Set changes a parameter of the chosen run.
	Set struct {
		control
		Parameter solver.Parameter
		Value     float64
	}
	// Restart begins again, with the parameters and the cities as the user has changed them.
	Restart struct {
		control
		NewSeed bool
	}
)

// The requests that only the stage can meet. If one fails, the answer is an error and the runs are untouched.
type (
	// Start puts jobs in place of the runs on show.
	Start struct {
		Jobs   []job.Job
		Seeds  int    // Of each job, from its own on; 0 is one.
		Effort Effort // What several are kept equal in.
	}
	// Open starts the chosen run's solver, as it is set, on another instance; or the usual one, if that cannot solve it.
	Open struct {
		Source   string
		Instance *instances.Instance
	}
	// Switch starts another algorithm, at its own defaults, on the same instance with the same seed.
	Switch struct{ Algorithm string }
	// Fork adds a twin of the chosen run, and chooses it.
	Fork struct{}
	// Keep ends all runs but the chosen one.
	Keep struct{}
	// Choose says which run the requests for one are for.
	Choose struct{ Side int }
	// Seeds gives each side so many, from the one on the map on. New ones catch up, through the same changes.
	Seeds int
	// ShowSeed puts one of them on the map, counted from 0.
	ShowSeed int
	// Rewind goes back to an iteration of the first run.
	Rewind struct{ Iteration int }
	// Pace sets the iterations a second.
	Pace float64
	// Wipe puts the chosen run's pheromone back to its starting level.
	Wipe struct{}
	// Edit changes the chosen run's cities. Input waits for it, as it may renumber them.
	Edit instances.Edit
	// Explain does an iteration of the chosen run that can be looked at move by move, and asks what to do with it.
	Explain func(*explain.Iteration) tea.Msg
	// Profile says whether each snapshot should come with a profile of attraction.
	Profile bool
	// Saved notes that a run, as it was at a snapshot, has been written to a file.
	Saved struct {
		Side *Configuration
		As   job.Result
	}
	// WhenCurrent delivers a message once the snapshots show every request so far. Input waits for it.
	WhenCurrent struct{ Then tea.Msg }
	// Hold pauses, and is then [WhenCurrent]. The runs are idle by then, so they answer at once.
	Hold struct{ Then tea.Msg }
	// Release goes on if the runs were going when they were held.
	Release struct{}
)

// The stage's news.
type (
	// Replaced says that other runs are on show.
	Replaced struct{ NewMap bool }
	// Refreshed says that the runs have new snapshots.
	Refreshed struct{}
	// Forked says that a side is the twin of another.
	Forked struct{ From, Twin int }
	// Stopped says that all runs have met a stop rule.
	Stopped struct{ Replay Replay }
	// Crashed says that a run has ended by itself.
	Crashed struct{}
	// Failed says that a user's program has failed, or has not started again, and that the stage stays as it is.
	Failed string
	// Warned has a new warning about a user's program.
	Warned string
)
