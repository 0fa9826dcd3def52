package ui

import (
	"context"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
	"github.com/antscope/antscope/ui/internal/screen"
)

// Import shows the table of a file, and lets the user say how to read it. The job has the source and the options
// of an attempt to read it. Import returns the job with other options and its instance,
// or with none if the user cancels.
func Import(
	ctx context.Context, show Show, j job.Job, file *instances.File, attempt instances.Attempt,
) (job.Job, error) {
	j.Instance = nil
	accept := func(options instances.Options, in *instances.Instance) message.Msg {
		j.Options = options
		j.Instance = in
		return message.Quit{}
	}
	show.Jobs = []job.Job{smallestJob()}
	show.Display.Paused = true
	request := screen.Import{Source: j.Source, File: file, Options: j.Options, Attempt: attempt, Accept: accept}
	_, err := watch(ctx, show, request)
	return j, err
}

// smallestJob is for a live view that shows no run, as it must have one.
func smallestJob() job.Job {
	in, _ := instances.FromPoints("", [2]float64{}) // One point is always an instance.
	return job.Job{Instance: in, Config: solver.Config{Algorithm: "acs"}}
}
