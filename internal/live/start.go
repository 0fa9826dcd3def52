package live

import (
	"errors"
	"fmt"
	"slices"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// A replacement is what is put in place of the runs on show.
type replacement struct {
	configurations []*Configuration
	chosen         int
	effort         Effort
	paused         bool
	newMap         bool
}

// replace changes the runs on show, and ends those that are not kept.
func (r *Runs) replace(next replacement) {
	for _, old := range r.configurations {
		if !slices.Contains(next.configurations, old) {
			old.cancel()
		}
	}
	r.configurations = next.configurations
	r.chosen = next.configurations[next.chosen]
	r.feed = &feed{}
	r.pacer = nil
	r.pauseAt = 0
	if r.Single() {
		r.chosen.shownRun().SetPace(r.pace)
	} else {
		r.pacer = newPacer(next.effort)
	}
	r.setPaused(next.paused)
	r.emit(Replaced{NewMap: next.newMap})
	r.watchSetUp()
	r.watchLogs()
}

func (r *Runs) start(c Start) error {
	if len(c.Jobs) == 0 {
		return errors.New("there is no job to start")
	}
	return r.startJobs(c.Jobs, max(c.Seeds, 1), replacement{effort: c.Effort, newMap: true})
}

// startJobs puts jobs in place of the runs on show. It adds the configurations to a replacement that lacks them.
func (r *Runs) startJobs(jobs []job.Job, seeds int, next replacement) error {
	for _, j := range jobs {
		c, err := r.startJob(j, seeds)
		if err != nil {
			for _, started := range next.configurations {
				started.cancel()
			}
			return err
		}
		next.configurations = append(next.configurations, c)
	}
	if r.chosen == nil {
		r.opened = jobs[0]
	}
	next.paused = jobs[0].Config.Paused || next.configurations[0].savedEnd != nil
	r.replace(next)
	return nil
}

func (r *Runs) startJob(j job.Job, seeds int) (*Configuration, error) {
	isFirst := r.chosen == nil
	if isFirst && j.Expected != nil {
		return newReplay(r.ctx, j)
	}
	return newConfiguration(r.ctx, j, seeds)
}

// nextJob returns a configuration's job, with the parameters and the cities as the user has changed them.
func (r *Runs) nextJob(c *Configuration) job.Job {
	j := c.Job
	j.Config.Parameters = c.Parameters()
	if c.Can.Reload {
		j.Config = withoutInvalidValues(j.Config)
	}
	j.Config.Paused = r.paused && !r.Stopped() && c.Failure == nil
	if c.citiesEdited() {
		j = withInstance(j, "", c.Snapshot.Instance)
	}
	return j
}

// withInstance returns a job on other cities, without what was meant only for its own.
func withInstance(j job.Job, source string, in *instances.Instance) job.Job {
	j.Source = source
	j.Options = instances.Options{}
	j.Instance = in
	j.Config.Schedule = nil
	if j.Config.InitialTour.Routes != nil || in.Fleet() != nil {
		j.Config.InitialTour = solver.InitialTour{}
	}
	return j
}

func (r *Runs) restart(newSeed bool) error {
	seed := r.chosen.Job.Config.Seed
	if newSeed {
		seed = job.DrawSeed()
	}
	var jobs []job.Job
	for _, c := range r.configurations {
		j := r.nextJob(c)
		j.Config.Seed = seed
		jobs = append(jobs, j)
	}
	if err := r.startJobs(jobs, r.Seeds(), replacement{effort: r.Effort()}); err != nil {
		return err
	}
	r.emit(Restarted{Seed: seed})
	return nil
}

func (r *Runs) open(c Open) error {
	in := c.Instance
	j := withInstance(r.nextJob(r.chosen), c.Source, in)
	j.Options = c.Options
	j.Expected = nil
	j.Config.Stop = nil
	if !r.chosen.Can.Start || r.Algorithm().Solves(in) != nil {
		j.Config.Algorithm = job.ToWatch(in)
		j.Config.External = nil
		j.Config.Parameters = nil
	}
	return r.startJobs([]job.Job{j}, r.Seeds(), replacement{effort: Iterations, newMap: true})
}

func (r *Runs) switchTo(algorithm string, external solver.External) error {
	if algorithm == r.Algorithm().Name {
		return nil
	}
	j := r.nextJob(r.chosen)
	j.Config.External = external
	j.Config.Algorithm = algorithm
	j.Config.Parameters = nil
	j.Config.Schedule = nil
	return r.startJobs([]job.Job{j}, r.Seeds(), replacement{effort: Iterations})
}

// fork adds a copy of the chosen configuration. The runs must be held.
func (r *Runs) fork() error {
	forked := r.chosen.fork(r.ctx)
	if forked == nil {
		return fmt.Errorf("%s has ended, so it cannot be forked", r.Algorithm().Name)
	}
	news := Forked{Original: r.Index(r.chosen), Copy: len(r.configurations)}
	r.replace(replacement{
		configurations: append(slices.Clone(r.configurations), forked),
		chosen:         news.Copy,
		effort:         r.Effort(),
		paused:         r.pausedBeforeHold,
	})
	r.emit(news)
	return nil
}

// keep ends all configurations but the chosen one. The runs must be held.
func (r *Runs) keep() error {
	r.replace(replacement{configurations: []*Configuration{r.chosen}, effort: Iterations, paused: r.pausedBeforeHold})
	return nil
}
