package live

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// MostConfigurations is how many settings can be on show.
const MostConfigurations = 4

// start puts jobs in place of the runs on show. If it cannot, they are untouched.
func (st *Runs) start(jobs []job.Job, seeds int, effort Effort, newMap bool) tea.Msg {
	var sides []*Configuration
	for _, j := range jobs {
		begin := startSide
		if j.Expected != nil && st.chosen == nil {
			begin = startReplay
		}
		s, err := begin(st.ctx, j, seeds)
		if err != nil {
			for _, started := range sides {
				started.cancel()
			}
			return err
		}
		sides = append(sides, s)
	}
	if st.chosen == nil {
		st.opened = jobs[0]
	}
	return st.put(sides, 0, effort, jobs[0].Config.Paused || sides[0].frozen != nil, newMap)
}

// put replaces the runs on show, and ends those that are not kept.
func (st *Runs) put(sides []*Configuration, chosen int, effort Effort, paused, newMap bool) tea.Msg {
	for _, old := range st.sides {
		if !slices.Contains(sides, old) {
			old.cancel()
		}
	}
	st.feed = &feed{}
	st.pacer = nil
	st.chosen = sides[chosen]
	st.sides = sides
	if !st.Single() {
		st.pacer = &pacer{effort: effort, most: 1}
	} else {
		st.chosen.run().SetPace(st.pace)
	}
	st.setPaused(paused)
	return Sequence{Replaced{newMap}, st.watchSetUp()}
}

// nextJob returns a side's job, with the parameters and the cities as the user has changed them.
func (st *Runs) nextJob(s *Configuration) job.Job {
	j := s.Job
	j.Config.Parameters = s.Parameters()
	j.Config = adapted(j.Config)
	j.Config.Paused = st.paused && !st.Stopped() && s.Failure == nil
	if s.EditedAfter(-1) {
		j = movedTo(j, "", s.Snapshot.Instance)
	}
	return j
}

// movedTo returns a job on other cities, without what was meant only for its own.
func movedTo(j job.Job, source string, in *instances.Instance) job.Job {
	j.Source = source
	j.Options = instances.Options{}
	j.Instance = in
	j.Config.Schedule = nil
	if j.Config.InitialTour.Routes != nil || in.Fleet() != nil {
		j.Config.InitialTour = solver.InitialTour{}
	}
	return j
}

func (st *Runs) restart(newSeed bool) tea.Msg {
	seed := st.chosen.Job.Config.Seed
	if newSeed {
		seed = job.DrawSeed()
	}
	var jobs []job.Job
	for _, s := range st.sides {
		j := st.nextJob(s)
		j.Config.Seed = seed
		jobs = append(jobs, j)
	}
	return Sequence{
		st.start(jobs, st.Seeds(), st.Effort(), false),
		Say("Restarted with seed %d and the parameters as you set them.", seed),
	}
}

func (st *Runs) open(source string, in *instances.Instance) tea.Msg {
	j := movedTo(st.nextJob(st.chosen), source, in)
	j.Expected = nil
	j.Config.Stop = nil
	if st.Algorithm().Solves(in) != nil || is[*program.Saved](j.Config.External) {
		j.Config.Algorithm = job.ToWatch(in)
		j.Config.External = nil
		j.Config.Parameters = nil
	}
	return st.start([]job.Job{j}, st.Seeds(), Iterations, true)
}

func (st *Runs) switchTo(algorithm string, external solver.External) tea.Msg {
	if algorithm == st.Algorithm().Name {
		return nil
	}
	j := st.nextJob(st.chosen)
	j.Config.External = external
	j.Config.Algorithm = algorithm
	j.Config.Parameters = nil
	j.Config.Schedule = nil
	return st.start([]job.Job{j}, st.Seeds(), Iterations, false)
}

func (st *Runs) fork() tea.Msg {
	twin := st.chosen.fork(st.ctx)
	if twin == nil {
		return nil
	}
	forked := Forked{From: st.Index(st.chosen), Twin: len(st.sides)}
	return Sequence{st.put(append(slices.Clone(st.sides), twin), forked.Twin, st.Effort(), st.wasPaused, false), forked}
}
