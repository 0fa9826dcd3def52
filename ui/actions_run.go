package ui

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/plot"
)

// paces are the speeds that + and - step through, in iterations a second.
var paces = []float64{0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000, math.Inf(1)}

// begin starts a job in place of the runs on screen. If it cannot, they are untouched.
func (m *model) begin(j job.Job, a *atlas) error { return m.beginAll([]job.Job{j}, a, byIterations) }

func (m *model) beginAll(jobs []job.Job, a *atlas, l level) error {
	var sides []*session
	for _, j := range jobs {
		s, err := startSession(m.ctx, j, a)
		if err != nil && j.Expected != nil && m.session == nil {
			s, err = startUnknown(m.ctx, j, a)
		}
		if err != nil {
			for _, started := range sides {
				started.cancel()
			}
			return err
		}
		sides = append(sides, s)
	}
	if m.session == nil || m.session.atlas != a {
		m.viewport, m.layers.names = plot.Viewport{}, a.instance.CityName(0) != ""
		if notes := a.instance.Notes(); notes != nil {
			m.say("Note: %s.", strings.Join(notes, ". Note: "))
		}
	}
	m.put(sides, 0, l, jobs[0].Config.Paused || sides[0].frozen != nil)
	return nil
}

// nextJob returns a session's job, with the parameters and the cities as the user has changed them.
func (m *model) nextJob(s *session) job.Job {
	j := s.Job
	j.Config.Parameters = s.parameters()
	j.Config.Paused = m.stage.paused && !m.stage.stopped()
	if s.editedAfter(-1) {
		j.Source, j.Options, j.Instance, j.Config.Schedule = "", instances.Options{}, s.instance, nil
	}
	return j
}

func (m *model) restart(way int) {
	var jobs []job.Job
	seed := m.session.Config.Seed
	if way > 0 {
		seed = job.DrawSeed()
	}
	for _, s := range m.stage.sides {
		j := m.nextJob(s)
		j.Config.Seed = seed
		jobs = append(jobs, j)
	}
	if !m.failed(m.beginAll(jobs, m.session.atlas, m.stage.level())) {
		m.say("Restarted with seed %d and the parameters as you set them.", seed)
	}
}

func (m *model) togglePause() { m.player().setPaused(!m.player().isPaused()) }

func (m *model) step() { m.player().step() }

func (m *model) stepBack() {
	m.whenStill(func(m *model, _ bool) { m.rewind(m.stage.sides[0].snapshot.Iteration - 1) })
}

// rewind goes back to an iteration of the first run.
func (m *model) rewind(iteration int) {
	switch now := m.stage.sides[0].snapshot.Iteration; {
	case m.stage.level().name == byTime.name:
		m.say("A race in time cannot be rewound, as its timing would not repeat. Press n to restart it.")
	case now == 0:
		m.say("This is the start of the run.")
	case iteration < now && m.stage.sides[0].editedAfter(iteration):
		m.dialog = &question{
			title: "Rewind past your edits?", text: fmt.Sprintf("The edits that you made to the map after iteration %d will be lost.", iteration),
			yes: answer{"rewind", func(m *model) { m.stage.rewind(iteration) }}, no: answer{"keep them", func(*model) {}},
		}
	case iteration < now:
		m.stage.rewind(iteration)
		if now-iteration > 1 {
			m.say("Back from iteration %d to %d. Space goes on from here.", now, max(iteration, 0))
		}
	}
}

func (m *model) changePace(way int) {
	i, exact := slices.BinarySearch(paces, m.display.Pace)
	if exact || way < 0 {
		i += way
	}
	if _, plain := m.mode.(dashboard); plain && i < 0 && m.session.algorithm().Pheromone {
		m.explain(true)
		return
	}
	if m.setPace(paces[min(max(i, 0), len(paces)-1)]); m.player().isPaused() {
		m.say("Speed: %s, once you resume.", m.describePace())
	}
}

func (m *model) setPace(perSecond float64) {
	m.display.Pace = perSecond
	m.session.run.SetPace(perSecond)
}

func (m *model) wipe() {
	if !m.failed(m.session.wipe()) {
		m.say("Pheromone wiped. The best tour is kept.")
	}
}

// reportStop says why the runs have all stopped.
func (m *model) reportStop() {
	why := "The algorithm has finished"
	if stop := m.session.snapshot.StoppedBy; stop != solver.Finished && m.session.Expected != nil {
		why = "This is where the saved run ended"
	} else if stop != solver.Finished {
		why = fmt.Sprint("Stopped by --", stop)
	}
	if !m.reportReplay() && m.lesson == nil {
		m.say("%s. Space goes on; n restarts.", why)
	}
}
