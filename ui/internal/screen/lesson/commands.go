package lesson

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/ui/internal/board"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
	"github.com/antscope/antscope/ui/internal/stage"
)

// carryOut returns the messages for one command of a lesson.
func (t *tutor) carryOut(c task) tea.Msg {
	st := t.env.Stage
	last := stage.Choose{Side: len(st.Sides()) - 1}
	switch c.Verb {
	case lesson.Start:
		c.Config.Paused = true
		return stage.Start{Jobs: []job.Job{{Source: c.Source, Options: c.Options, Instance: c.Instance, Config: c.Config}}}
	case lesson.Bridge:
		e := bridge.New(c.Config.Seed)
		for _, s := range c.Settings {
			e.Set(s.Name, s.Value)
		}
		return screen.Bridge{Experiment: e, Paused: true}
	case lesson.Fork:
		t.queue = slices.Insert(t.queue, 0, task{Command: lesson.Command{Verb: lesson.Set, Settings: c.Settings}})
		return stage.Fork{}
	case lesson.Set:
		all := message.Sequence{message.Notice{}, last}
		for _, s := range c.Settings {
			all = append(all, stage.Set{Parameter: s.Parameter, Value: s.Value})
		}
		return all
	case lesson.Wipe:
		return message.Sequence{last, stage.Wipe{}}
	case lesson.Run:
		t.goal, t.changes = int(c.Number), t.env.Player().Changes()
		return stage.RunTo{Iteration: t.goal, Rush: c.rush}
	case lesson.Pace:
		return stage.Pace(c.Number)
	case lesson.Move:
		return screen.Explain{Move: min(int(c.Number), st.Chosen().Snapshot.Instance.Len())}
	case lesson.Show:
		var only board.Only
		for _, name := range c.Words {
			only = append(only, slices.Index(lesson.Panels, name)+1)
		}
		return only
	case lesson.Expect:
		if a, b := t.measure(c.Words[0]), t.measure(c.Words[2]); !(a < b && c.Words[1] == "<" || a > b && c.Words[1] == ">") {
			t.surprise = fmt.Sprintf("it expects %s, but %s is %s", strings.Join(c.Words, " "), c.Words[0], t.describeMeasure(c.Words[0]))
		}
	}
	return nil
}

// measure returns a number that a lesson names, or NaN if the screen does not have it.
func (t *tutor) measure(name string) float64 {
	if number, err := strconv.ParseFloat(name, 64); err == nil {
		return number
	}
	side, settings := t.env.Stage.Chosen(), t.env.Player().Settings()
	if letter, rest, forked := strings.Cut(name, "."); forked {
		sides := t.env.Stage.Sides()
		side = sides[min(strings.Index("ab", letter), len(sides)-1)]
		settings, name = side.Settings(), rest
	}
	s := side.Snapshot
	gap, _ := s.Instance.Gap(s.Best)
	values := map[string]float64{"iteration": float64(s.Iteration), "best": s.Best, "gap": gap, "mean": s.Mean, "nats": s.NATS, "branching": s.Branching}
	if own, ok := t.env.Showing.(screen.Measured); ok {
		maps.Copy(values, own.Measures())
	}
	for _, setting := range settings {
		values[setting.Name] = setting.Value
	}
	if value, ok := values[name]; ok {
		return value
	}
	return math.NaN()
}

func (t *tutor) describeMeasure(name string) string {
	switch value := t.measure(name); {
	case math.IsNaN(value):
		return "unknown"
	case slices.Contains([]string{"short", "won", "decided"}, name):
		return fmt.Sprintf("%.0f%%", value)
	case strings.HasSuffix(name, "gap"), name == "chance":
		return fmt.Sprintf("%.1f%%", value)
	case strings.HasSuffix(name, "best"):
		return format.Digits(value, 4)
	default:
		return format.Digits(value, 3)
	}
}

// state returns a text that changes whenever anything happens to what is on screen.
func (t *tutor) state() string {
	state := fmt.Sprintf("%T %v %d", t.env.Showing, t.env.Stage.Paused(), t.env.Player().Changes())
	for _, s := range t.env.Stage.Sides() {
		state += fmt.Sprintf("%p %d %d %v", s, s.Snapshot.Iteration, len(s.Snapshot.Changes), s.Parameters())
	}
	if own, ok := t.env.Showing.(screen.Measured); ok {
		state += fmt.Sprint(own.Measures())
	}
	return state
}
