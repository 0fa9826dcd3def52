package screen

import (
	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
	"github.com/antscope/antscope/ui/internal/message"
)

// Show returns the message that shows a screen, in place of the present one.
func Show(s Screen) message.Msg { return Shown{Screen: s} }

// The messages that change what is shown.
type (
	// Shown shows a screen.
	Shown struct {
		message.Base
		Screen Screen
	}
	// ShownBeside shows a companion.
	ShownBeside struct {
		message.Base
		Companion Companion
	}
	// Dismiss takes the companion away.
	Dismiss struct{ message.Base }
)

// A Request asks for a screen. It goes only to the entries, and it is an error if none of them answers.
type Request interface {
	message.Msg
	isRequest()
}

// Opening makes a [Request] of the struct that embeds it.
type Opening struct{ message.Base }

func (Opening) isRequest() {}

// The requests for screens that are opened from several places.
type (
	// Home asks for the dashboard, or for the race if there are several runs.
	Home struct{ Opening }
	// Explain asks for a move of an ant, counted from 1.
	Explain struct {
		Opening
		Move int
		Play bool
	}
	// EmptyMap asks for the editor with no cities.
	EmptyMap struct{ Opening }
	// Bridge asks for the double bridge.
	Bridge struct {
		Opening
		Experiment *bridge.Experiment
		Paused     bool
	}
	// Lesson asks for a lesson, or if that is nil for the menu of lessons.
	Lesson struct {
		Opening
		Lesson *lesson.Lesson
	}
	// Sweep asks for the heat map of a sweep that has begun, or if that is nil of the chosen run.
	Sweep struct {
		Opening
		Work *study.Work
	}
	// Import asks for the table of a file, to choose how it is read.
	Import struct {
		Opening
		Source  string
		File    *instances.File
		Options instances.Options
		Attempt instances.Attempt // With those options. It must have a table.
		// Accept gets the user's choice, and to cancel is then to quit. If it is nil, the runs go on with the instance.
		Accept func(instances.Options, *instances.Instance) message.Msg
	}
	// Tuning asks to watch a search for parameters.
	Tuning struct {
		Opening
		Work *tune.Work
	}
)
