package ui

import (
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/screen/bridge"
	"github.com/antscope/antscope/ui/internal/screen/dashboard"
	"github.com/antscope/antscope/ui/internal/screen/editor"
	"github.com/antscope/antscope/ui/internal/screen/explain"
	"github.com/antscope/antscope/ui/internal/screen/importer"
	"github.com/antscope/antscope/ui/internal/screen/lesson"
	"github.com/antscope/antscope/ui/internal/screen/log"
	"github.com/antscope/antscope/ui/internal/screen/race"
	"github.com/antscope/antscope/ui/internal/screen/rules"
	"github.com/antscope/antscope/ui/internal/screen/sweep"
	"github.com/antscope/antscope/ui/internal/screen/tune"
)

// entries has the way in to every screen, in the order in which the help lists their keys.
var entries = []screen.Entry{
	dashboard.Entry,
	explain.Entry,
	race.Entry,
	race.SeedsEntry,
	sweep.Entry,
	editor.Entry,
	importer.Entry,
	bridge.Entry,
	lesson.Entry,
	tune.Entry,
	log.Entry,
	rules.Entry,
}

// opening returns the messages that open what the command line has asked for.
func opening(show Show) message.Msg {
	return message.Sequence{firstRuns(show), firstScreen(show), askToOverwrite(show)}
}

func firstRuns(show Show) live.Start {
	start := live.Start{Jobs: slices.Clone(show.Jobs), Seeds: show.Seeds, Effort: live.Tours}
	if len(show.Jobs) == 1 {
		start.Effort = live.Iterations
	} else if show.ByTime {
		start.Effort = live.Time
	}
	for i := range start.Jobs {
		start.Jobs[i].Config.Paused = show.Display.Paused || show.Overwrites != ""
	}
	return start
}

// firstScreen returns the request for the screen that covers the runs, if there is one.
func firstScreen(show Show) message.Msg {
	switch {
	case show.Bridge != nil:
		return screen.Bridge{Experiment: show.Bridge, Paused: show.Display.Paused}
	case show.Lesson != nil || show.Menu:
		return screen.Lesson{Lesson: show.Lesson}
	case show.Blank:
		return screen.EmptyMap{}
	}
	return nil
}

func askToOverwrite(show Show) message.Msg {
	if show.Overwrites == "" {
		return nil
	}
	goOn := message.Sequence{confirmed{}, live.Pause{Paused: show.Display.Paused || show.Blank}}
	return dialog.Show(&dialog.Question{
		Title: "Overwrite?",
		Text:  show.Overwrites,
		Yes:   dialog.Answer{Meaning: "go on", Then: goOn},
		No:    dialog.Answer{Meaning: "quit", Then: message.Quit{}},
	})
}

// confirmed says that the files named on the command line may be replaced.
type confirmed struct{ message.Base }
