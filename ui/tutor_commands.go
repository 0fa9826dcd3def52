package ui

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/lesson"
)

// carryOut does one command of a lesson, through the same actions as the keys.
func (t *tutor) carryOut(m *model, c task) error {
	switch c.Verb {
	case lesson.Start:
		c.Config.Paused = true
		return m.begin(job.Job{Source: c.Source, Options: c.Options, Instance: c.Instance, Config: c.Config}, newAtlas(c.Instance))
	case lesson.Bridge:
		e := bridge.New(c.Config.Seed)
		for _, s := range c.Settings {
			e.Set(s.Name, s.Value)
		}
		m.showBridge(e, true)
	case lesson.Fork:
		m.fork()
		t.queue = slices.Insert(t.queue, 0, task{Command: lesson.Command{Verb: lesson.Set, Settings: c.Settings}})
	case lesson.Set:
		var err error
		m.notice.dismiss()
		m.chooseSide(m.stage.sides[len(m.stage.sides)-1])
		for _, s := range c.Settings {
			err = errors.Join(err, m.tuned().set(s.Parameter, s.Value))
		}
		return err
	case lesson.Wipe:
		return m.stage.sides[len(m.stage.sides)-1].wipe()
	case lesson.Run:
		if e, ok := m.mode.(*explainer); ok {
			e.leave(m)
		}
		t.goal = int(c.Number)
		t.changes = m.changesByHand()
		m.player().runTo(t.goal, c.rush)
	case lesson.Pace:
		m.setPace(c.Number)
	case lesson.Move:
		number := min(int(c.Number), m.session.instance.Len())
		if e, ok := m.mode.(*explainer); ok {
			e.fetch(m, e.ant, number)
		} else {
			m.explainFrom(&explainer{number: number})
		}
	case lesson.Show:
		t.shown = nil
		for _, name := range c.Words {
			t.shown = append(t.shown, slices.Index(lesson.Panels, name)+1)
		}
	case lesson.Expect:
		if a, b := m.measure(c.Words[0]), m.measure(c.Words[2]); !(a < b && c.Words[1] == "<" || a > b && c.Words[1] == ">") {
			t.surprise = fmt.Sprintf("it expects %s, but %s is %s", strings.Join(c.Words, " "), c.Words[0], m.describeMeasure(c.Words[0]))
		}
	}
	return nil
}

// measure returns a number that a lesson names, or NaN if the screen does not have it.
func (m *model) measure(name string) float64 {
	if number, err := strconv.ParseFloat(name, 64); err == nil {
		return number
	}
	tuned, s := m.tuned(), m.session
	if side, rest, forked := strings.Cut(name, "."); forked {
		s = m.stage.sides[min(one(side == "b"), len(m.stage.sides)-1)]
		tuned, name = s, rest
	}
	gap, _ := s.instance.Gap(s.snapshot.Best)
	p := s.snapshot.Progress
	values := map[string]float64{"iteration": float64(p.Iteration), "best": p.Best, "gap": gap, "mean": p.Mean, "nats": p.NATS, "branching": p.Branching}
	if b, ok := m.mode.(*bridgeView); ok {
		won, decided := b.Outcome()
		values = map[string]float64{"tick": float64(b.Tick), "short": 100 * b.Colonies[0].Share, "won": 100 * won, "decided": 100 * decided}
	}
	if e, ok := m.mode.(*explainer); ok && e.move != nil {
		all, _ := e.choices(m)
		values["chance"] = 100 * all[0].would
	}
	for _, setting := range tuned.settings() {
		values[setting.Name] = setting.Value
	}
	if value, ok := values[name]; ok {
		return value
	}
	return math.NaN()
}

func (m *model) describeMeasure(name string) string {
	switch value := m.measure(name); {
	case math.IsNaN(value):
		return "unknown"
	case slices.Contains([]string{"short", "won", "decided"}, name):
		return fmt.Sprintf("%.0f%%", value)
	case strings.HasSuffix(name, "gap"), name == "chance":
		return fmt.Sprintf("%.1f%%", value)
	default:
		return format.Digits(value, 3+one(strings.HasSuffix(name, "best")))
	}
}

// A course tells whether anything has happened to what is on screen.
type course struct {
	stage    *stage
	mode     mode
	progress string
}

func (m *model) course() course {
	c := course{stage: m.stage, mode: m.mode}
	for _, s := range m.stage.sides {
		c.progress += fmt.Sprint(s.snapshot.Iteration, len(s.snapshot.Changes), s.parameters(), m.stage.paused)
	}
	switch mode := m.mode.(type) {
	case *bridgeView:
		c.progress += fmt.Sprint(mode.Tick, mode.marks)
	case *explainer:
		c.progress += fmt.Sprint(mode.ant, mode.number)
	}
	return c
}

func (m *model) changesByHand() (count int) {
	for _, s := range m.stage.sides {
		count += len(s.byHand())
	}
	if b, ok := m.mode.(*bridgeView); ok {
		count += b.changes
	}
	return count
}
