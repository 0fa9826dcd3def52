package ui

import (
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
)

// Show says what the live view opens with.
type Show struct {
	Host    Host
	Display display.Options
	Jobs    []job.Job // Several are raced against each other.
	Seeds   int       // How many of each are run; 0 is one.
	ByTime  bool      // Whether a race gives equal time, and not equal numbers of tours.

	// At most one of these covers the first job's dashboard.
	Bridge *bridge.Experiment
	Lesson *lesson.Lesson
	Menu   bool // The menu of lessons.
	Blank  bool // The map editor, with no cities.

	Recording  bool   // Whether the run will be saved at the end in any case.
	Overwrites string // If not empty, a warning that the user must accept first.

	ProgressFile string // Where the scores of finished lessons are kept. If it is "", they last as long as the show.
}
