package live

import (
	"slices"
	"strings"
	"time"

	"github.com/antscope/antscope/internal/program"
)

const (
	logInterval = time.Second / 5 // How often logs are read. A log can grow while its run stands still.
	maxWait     = 3 * time.Second // How long a command waits for an algorithm that may never answer.
	maxWarnings = 5               // How many of a log's warnings become events.
)

// Log returns that of the seed on the map, or nil if the algorithm has none.
func (c *Configuration) Log() *program.Log { return c.runs[c.shown].log }

// watchLogs keeps a timer going that reads the logs, if there are any.
func (r *Runs) watchLogs() {
	if !slices.ContainsFunc(r.configurations, func(c *Configuration) bool { return c.Can.Log }) {
		return
	}
	r.setTimer(logInterval, r.callback(r.feed, func() error {
		r.watchLogs()
		for _, c := range r.configurations {
			r.reportWarning(c)
		}
		return r.stopLongWait()
	}))
}

// reportWarning emits the latest warning of a configuration's log, if it is new.
func (r *Runs) reportWarning(c *Configuration) {
	if !c.Can.Log || c.Failure != nil || len(c.warnings) >= maxWarnings {
		return
	}
	warnings := c.Log().Warnings()
	if len(warnings) == 0 {
		return
	}
	latest := warnings[len(warnings)-1].Text
	if !slices.Contains(c.warnings, latest) {
		c.warnings = append(c.warnings, latest)
		r.emit(Warned{Warning: latest})
	}
}

// stopLongWait gives up the command that waits for snapshots, if they do not come.
func (r *Runs) stopLongWait() error {
	if !r.Busy() || time.Since(r.feed.pulledAt) <= maxWait {
		return nil
	}
	r.feed.waiting = nil
	return r.chosen.refuse(NotAnswering)
}

// survivesFailure reports whether the run stays on show if it fails.
// It does once it has been reloaded, because the user is then at work on its files.
func (r *Runs) survivesFailure() bool { return r.Single() && r.chosen.reloaded }

// reportFailure emits [Failed] once, if the run has failed.
func (r *Runs) reportFailure() {
	c := r.chosen
	if !c.hasEnded() || c.Failure != nil {
		return
	}
	_, c.Failure = c.shownRun().Wait()
	if c.Failure != nil {
		r.fail(c.Failure)
	}
}

// fail emits an error of the chosen configuration. One that can be reloaded also gets it in its log.
func (r *Runs) fail(err error) {
	c := r.chosen
	cause, _, _ := strings.Cut(err.Error(), "\n")
	if c.Can.Reload {
		c.Log().Fail(err)
		c.warnings = append(c.warnings, cause)
	}
	r.emit(Failed{Cause: cause})
}
