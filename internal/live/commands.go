package live

import (
	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

// A Command is something that [Runs.Do] can be asked. Only this package defines commands.
type Command interface {
	// Message does nothing. It lets a user interface send a command as one of its own messages.
	Message()
	isCommand()
}

type command struct{}

func (command) Message()   {}
func (command) isCommand() {}

// A Control is a command that every [Simulation] understands.
type Control interface {
	Command
	isControl()
}

type control struct{ command }

func (control) isControl() {}

// A Simulation is something with a clock and parameters: the [Runs], or an experiment such as the double bridge.
type Simulation interface {
	Paused() bool
	// Reached reports whether it has paused at or after an iteration, or can go no further.
	Reached(iteration int) bool
	// Speed describes a pace, which is in iterations a second.
	Speed(pace float64) string
	Algorithm() solver.Algorithm
	// Settings returns the parameters as the next iteration will have them.
	Settings() []solver.Setting
	// Changes returns how many changes the user has made.
	Changes() int
}

// The controls.
type (
	// Pause pauses or resumes.
	Pause struct {
		control
		Paused bool
	}
	// Step pauses, and does one iteration.
	Step struct{ control }
	// RunTo goes on to an iteration, and pauses.
	RunTo struct {
		control
		Iteration int
		Rush      bool // Whether to go at full speed, and not at the pace.
	}
	// Set changes a parameter of the chosen configuration.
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

// The commands that put other runs on show. Each leads to [Replaced].
type (
	// Start puts jobs in place of the runs on show.
	Start struct {
		command
		Jobs   []job.Job
		Seeds  int    // How many of each job, from its own seed on. 0 means 1.
		Effort Effort // What several configurations are kept equal in.
	}
	// Open starts the chosen configuration on another instance.
	// If its algorithm cannot solve that instance, the usual algorithm is taken.
	Open struct {
		command
		Source   string
		Options  instances.Options // Those that it was read with.
		Instance *instances.Instance
	}
	// Switch starts another algorithm, at its own defaults, on the same instance with the same seed.
	Switch struct {
		command
		Algorithm string
	}
	// Fork adds a copy of the chosen configuration, and chooses the copy.
	Fork struct{ command }
	// Keep ends all configurations but the chosen one.
	Keep struct{ command }
	// Seeds gives each configuration so many seeds, from the one on the map on.
	// The new seeds catch up, and go through the same changes.
	Seeds struct {
		command
		Count int
	}
)

// The commands that change the runs on show, or what is reported of them.
type (
	// Choose says which configuration the commands are for.
	Choose struct {
		command
		Index int
	}
	// ShowSeed puts another seed on the map. The first has index 0.
	ShowSeed struct {
		command
		Index int
	}
	// Rewind goes back to an iteration of the first configuration.
	Rewind struct {
		command
		Iteration int
	}
	// Pace sets the iterations a second.
	Pace struct {
		command
		PerSecond float64
	}
	// Wipe puts the chosen configuration's pheromone back to its starting value.
	Wipe struct{ command }
	// Edit changes the chosen configuration's cities.
	// The runs are [Runs.Busy] until the snapshots show it, because it may renumber the cities.
	Edit struct {
		command
		Edit instances.Edit
	}
	// Profile says whether each snapshot comes with a profile of attraction.
	Profile struct {
		command
		On bool
	}
	// UseNotation chooses the symbols in the names of configurations.
	UseNotation struct {
		command
		Notation notation.Notation
	}
	// MarkMapSaved notes that a map has been written to a file.
	MarkMapSaved struct {
		command
		Instance *instances.Instance
	}
	// MarkSaved notes that a configuration, as it was at a snapshot, has been written to a file.
	MarkSaved struct {
		command
		Configuration *Configuration
		As            job.Result
	}
	// Release goes on, if the runs were going before the last [Hold].
	Release struct{ command }
)

// The commands that lead to [Ready]. The runs are [Runs.Busy] until then.
type (
	// Sync waits until the snapshots show every earlier command.
	Sync struct{ command }
	// Hold pauses, and then does the same as [Sync].
	Hold struct{ command }
	// Explain does one iteration of the chosen run, which can then be looked at move by move.
	Explain struct{ command }
)
