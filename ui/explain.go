package ui

import (
	"image"
	"slices"
	"time"

	"github.com/antscope/antscope/solver/explain"
)

// An explainer is the mode that goes through an iteration one move of one ant at a time.
// The run has already done that iteration, so looking cannot change it.
type explainer struct {
	explanation *explain.Iteration
	ant, number int
	move        *explain.Move // Nil if the iteration has no ants to watch.
	playing     bool
	beat        int // Tells the present timer from earlier ones.
}

// explain does an iteration, and shows its first move.
func (m *model) explain(playing bool) { m.explainFrom(&explainer{number: 1, playing: playing}) }

func (m *model) explainFrom(e *explainer) {
	m.whenStill(func(m *model, wasPaused bool) {
		if e.explanation = m.session.run.StepExplained(); e.explanation == nil {
			m.stage.setPaused(wasPaused)
			if open, _, _ := m.session.instance.Path(); open || m.session.instance.Fleet() != nil {
				m.say("Single moves are shown only for a round trip by one salesman.")
			} else {
				m.say("%s has no single moves to show. Press s and choose a colony such as acs.", m.session.algorithm().Name)
			}
			return
		}
		m.whenCurrent(func(m *model) { e.fetch(m, e.ant, e.number) })
	})
}

// fetch works out a move in the background, and shows it.
func (e *explainer) fetch(m *model, ant, number int) {
	explanation, ctx := e.explanation, m.session.ctx
	m.await(func() event {
		move := explanation.Move(ctx, ant, number)
		if move == nil && ant > 0 { // There are fewer ants than there were.
			ant, move = 0, explanation.Move(ctx, 0, number)
		}
		return func(m *model) {
			e.ant, e.number, e.move = ant, number, move
			m.enter(e)
			e.setPlaying(m, e.playing)
		}
	})
}

func (e *explainer) setPlaying(m *model, playing bool) {
	e.playing, e.beat = playing, e.beat+1
	if beat := e.beat; playing {
		m.after(time.Second, func(m *model) {
			if m.mode == mode(e) && e.beat == beat && m.dialog == nil && !m.busy() {
				e.next(m)
			} else if e.beat == beat {
				e.playing = false
			}
		})
	}
}

func (e *explainer) next(m *model) {
	if e.move == nil || e.number >= m.session.instance.Len() {
		m.explainFrom(&explainer{ant: e.ant, number: 1, playing: e.playing})
	} else {
		e.fetch(m, e.ant, e.number+1)
	}
}

func (e *explainer) previous(m *model) {
	if e.number == 1 {
		m.say("This is the ant's first move. To go back further, press esc and then the comma.")
		return
	}
	e.fetch(m, e.ant, e.number-1)
}

func (e *explainer) otherAnt(m *model, way int) {
	if e.move != nil {
		e.fetch(m, (e.ant+e.move.Ants+way)%e.move.Ants, e.number)
	}
}

func (e *explainer) keys() keyGroup {
	return keyGroup{"One move at a time", []binding{
		bind("m .", "next move", do(e.next), "m", "."),
		bind(",", "previous move", do(e.previous), ","),
		bind("tab", "another ant", twoWays(e.otherAnt), "shift+tab", "tab"),
		bind(">", "next iteration", do(func(m *model) { m.explainFrom(&explainer{ant: e.ant, number: e.number}) }), ">"),
		bind("space", "play move by move", do(func(m *model) { e.setPlaying(m, !e.playing) }), " "),
		bind("+", "run on", do(func(m *model) { e.leave(m); m.stage.setPaused(false) }), "+", "="),
	}}
}

func (*explainer) refuses(_ *model, key string) string {
	return among(key, "That is for the dashboard. Press esc to go back to it.", slices.Concat(viewKeys, []string{"-", "_"})...)
}

func (*explainer) leave(m *model) { m.enter(dashboard{}) }

func (e *explainer) hints(*model) []hint {
	return []hint{
		{"m", "next move", 0}, {",", "back", 3}, {"space", []string{"play", "stop"}[one(e.playing)], 2}, {"↑↓←→", "what if", 1},
		{"tab", "other ant", 4}, {">", "next iteration", 5}, {"esc", "leave", 0},
	}
}

func (*explainer) arrange(m *model, body image.Rectangle) (a arrangement) {
	w, h := body.Dx(), body.Dy()
	left, right := cutRight(body, min(max(w*9/20, 50), 74, w))
	if left.Dx() < 16 {
		left, right = image.Rectangle{}, body
	}
	if h >= 38 && !left.Empty() {
		a.panels[0] = left
		right, a.parameters = cutBottom(right, h-32)
		a.table, a.story = cutBottom(right, 12)
		return a
	}
	a.table, a.story = cutBottom(right, (9+3*one(h >= 30))*one(h >= 18))
	a.panels[0], a.parameters = cutBottom(left, parametersHeight(len(m.session.settings()), left.Dx(), h/4)*one(h >= 18 && left.Dx() >= 28))
	return a
}
