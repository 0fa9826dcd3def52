package ui

import (
	"maps"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// paces are the speeds that + and - step through, in iterations a second.
var paces = []float64{0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000, math.Inf(1)}

// begin starts a job in place of the run on screen. If it cannot, that run is untouched.
func (m *model) begin(j job.Job, a *atlas) error {
	old, config := m.session, j.Config
	if observe := config.Observe; old != nil && observe != nil {
		j.Config.Observe = func(p solver.Progress, settings []solver.Setting) error {
			<-old.run.Done() // One observer must not hear from two runs at once.
			return observe(p, settings)
		}
	}
	s, err := startSession(m.ctx, j, a, m.display.Pace)
	if err != nil {
		return err
	}
	s.Config = config
	if old != nil {
		old.cancel()
	}
	if old == nil || old.atlas != a {
		m.viewport, m.layers.names = plot.Viewport{}, a.instance.CityName(0) != ""
		for _, note := range a.instance.Notes() {
			m.warn("%s", note)
		}
	}
	if old != nil && old.snapshot.Algorithm.Name != s.snapshot.Algorithm.Name {
		m.chosen = 0
	}
	m.session, s.profiling = s, m.layers.attraction
	return nil
}

// nextJob returns the job on screen, with the parameters as they have been set by hand.
func (m *model) nextJob() job.Job {
	j := m.session.Job
	j.Config.Parameters = maps.Clone(m.session.byHand)
	j.Config.Paused = m.session.paused && m.session.snapshot.StoppedBy == ""
	return j
}

func (m *model) restart(way int) {
	j := m.nextJob()
	if way > 0 {
		j.Config.Seed = job.DrawSeed()
	}
	if !m.failed(m.begin(j, m.session.atlas)) {
		m.say("Restarted with seed %d and the parameters as you set them.", j.Config.Seed)
	}
}

func (m *model) togglePause() { m.session.setPaused(!m.session.paused) }

func (m *model) step() { m.session.step() }

func (m *model) changePace(way int) {
	i, exact := slices.BinarySearch(paces, m.display.Pace)
	if exact || way < 0 {
		i += way
	}
	m.display.Pace = paces[min(max(i, 0), len(paces)-1)]
	m.session.run.SetPace(m.display.Pace)
	if m.session.paused {
		m.say("Speed: %s, once you resume.", describePace(m.display.Pace))
	}
}

func (m *model) wipe() {
	if !m.failed(m.session.wipe()) {
		m.say("Pheromone wiped. The best tour is kept.")
	}
}

func describeStop(stoppedBy string) string {
	if stoppedBy == solver.Finished {
		return "The algorithm has finished"
	}
	return "Stopped by --" + stoppedBy
}
