package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/solver"
)

// Verb is what a command does.
type Verb string

// The verbs.
const (
	Start     Verb = "start"
	Bridge    Verb = "bridge"
	Set       Verb = "set"
	Fork      Verb = "fork"
	Wipe      Verb = "wipe"
	Run       Verb = "run"
	Pace      Verb = "pace"
	Move      Verb = "move"
	Show      Verb = "show"
	Expect    Verb = "expect"
	Seeds     Verb = "seeds"
	Rival     Verb = "rival"
	Landscape Verb = "landscape"
)

var verbs = []Verb{Start, Bridge, Set, Fork, Wipe, Run, Pace, Move, Show, Expect, Seeds, Rival, Landscape}

// Command is one line of a setup or try block. The comments say which verbs use a field.
type Command struct {
	Verb     Verb
	Source   string              // Start.
	Options  instances.Options   // Start.
	Instance *instances.Instance // Start.
	Config   solver.Config       // Start and Rival; for Bridge, only the seed.
	Settings []solver.Setting    // Bridge, Set and Fork.
	Axes     []Axis              // Landscape.
	// Number is for Run, Pace, Move and Seeds. For Landscape it is the tours of a trial, or 0 for the default.
	Number float64
	// Words has, for Show, the panels, or nil for all. For Expect it has a measure, < or >, and a measure or a number.
	Words []string
}

// Panels is what a lesson can show.
var Panels = []string{"tour", "convergence", "nats", "pheromone", "parameters"}

// A checker knows what the commands so far have put on screen, and checks the next against that.
type checker struct {
	folder  string
	version int
	onShow
}

// onShow describes the simulation that the latest start or bridge command began.
type onShow struct {
	algorithm  solver.Algorithm // Of the last configuration. The bridge has only a name and parameters.
	algorithmA solver.Algorithm // Of the first configuration, in a race.
	instance   *instances.Instance
	seeds      int
	axes       []Axis // Of the sweep, while its heat map is on screen.
}

func (c *checker) isRace() bool { return c.algorithmA.Name != "" }

// needsVersion2 refuses something that the first version of the format did not have, in a lesson of that version.
func (c *checker) needsVersion2(what string) error {
	if c.version < 2 {
		return fmt.Errorf("%s needs `version: 2` at the top of the lesson", what)
	}
	return nil
}

// allows says why a verb cannot come next, if it cannot.
func (c *checker) allows(verb Verb) error {
	among := func(some ...Verb) bool { return slices.Contains(some, verb) }
	switch {
	case !among(verbs...):
		var names []string
		for _, known := range verbs {
			names = append(names, string(known))
		}
		return fmt.Errorf("there is no command %q; %s", verb, suggest.Hint(string(verb), names))
	case c.algorithm.Name == "" && !among(Start, Bridge):
		return errors.New("the first command must be start or bridge")
	case among(Fork, Move, Rival, Landscape) && (c.instance == nil || c.isRace()):
		return fmt.Errorf("%s needs a single run; use start first", verb)
	case among(Wipe, Move) && !c.algorithm.Pheromone:
		return fmt.Errorf("%s needs an ant colony; start one first", verb)
	case verb == Move && c.seeds > 1:
		return errors.New("move needs a single seed; use `seeds 1` first")
	case verb == Seeds && c.instance == nil:
		return errors.New("seeds needs a run; use start first")
	case among(Seeds, Rival, Landscape):
		return c.needsVersion2(string(verb))
	}
	return nil
}

// command reads the words of one line, and notes what they put on show.
func (c *checker) command(words []string) (command Command, err error) {
	command.Verb = Verb(words[0])
	words = words[1:]
	if err := c.allows(command.Verb); err != nil {
		return command, err
	}
	if slices.Contains([]Verb{Fork, Rival, Seeds, Run, Move}, command.Verb) {
		c.axes = nil
	}
	switch command.Verb {
	case Start:
		err = c.start(&command, words)
	case Bridge:
		c.onShow = onShow{algorithm: solver.Algorithm{Name: "the bridge", Parameters: bridge.Parameters}}
		err = c.assign(&command, words)
	case Set:
		err = c.assign(&command, words)
	case Fork:
		c.algorithmA = c.algorithm
		err = c.assign(&command, words)
	case Rival:
		err = c.race(&command, words)
	case Landscape:
		err = c.sweep(&command, words)
	case Run, Pace, Move, Seeds:
		err = c.number(&command, strings.Join(words, " "))
	case Show:
		err = c.show(&command, words)
	case Expect:
		command.Words = words
		err = c.checkComparison(words)
	case Wipe:
	}
	return command, err
}

func (c *checker) number(command *Command, text string) (err error) {
	const slowestPace = 0.1
	const mostSeeds = 100
	command.Number, err = strconv.ParseFloat(text, 64)
	switch {
	case command.Verb == Seeds:
		c.seeds, err = strconv.Atoi(text)
		if err != nil || c.seeds < 1 || c.seeds > mostSeeds {
			return fmt.Errorf("write seeds and a whole number from 1 to %d, such as `seeds 20`", mostSeeds)
		}
	case command.Verb == Pace && command.Number >= slowestPace && command.Number < 1:
		return c.needsVersion2("a pace below 1")
	case command.Verb == Pace && !(command.Number >= 1 && command.Number <= 1e9):
		return fmt.Errorf("write pace and a number from %v up, such as `pace 50`", slowestPace)
	case err != nil || !(command.Number >= 1 && command.Number <= 1e9):
		return fmt.Errorf("write %s and a number from 1 up, such as `%[1]s 50`", command.Verb)
	}
	return nil
}

func (c *checker) show(command *Command, words []string) error {
	if slices.Equal(words, []string{"all"}) {
		return c.needsVersion2("show all")
	}
	command.Words = words
	isUnknown := func(word string) bool { return !slices.Contains(Panels, word) }
	if len(words) == 0 || slices.ContainsFunc(words, isUnknown) {
		return errors.New("write `show all`, or show and some of " + strings.Join(Panels, ", "))
	}
	return nil
}
