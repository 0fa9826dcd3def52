package cli

import (
	"cmp"
	"context"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/ui"
)

// A reading is a job with its instance, or the error that reading it gave.
type reading struct {
	job job.Job
	err error
}

// readOnScreen reads an instance for the live view, and keeps the result for [instanceFlags.read].
// If its table is refused or in doubt, the user is asked how to read it.
// A user who cancels is given the refusal, if any.
func (f *instanceFlags) readOnScreen(
	ctx context.Context, c console, source string, look display.Options,
) (cancelled bool, err error) {
	j, file, err := f.open(source)
	if err != nil {
		f.known = &reading{j, err}
		return false, nil
	}
	attempt := file.Try(j.Options)
	j, refusal := withAttempt(j, attempt)
	f.known = &reading{j, refusal}
	if !attempt.IsUnclear() {
		return false, nil
	}
	err = interruptible(ctx, func(ctx context.Context) (err error) {
		j, err = ui.Import(ctx, ui.Show{Host: c.host, Display: look}, j, file, attempt)
		return err
	})
	if err != nil || j.Instance == nil {
		return true, cmp.Or(err, refusal)
	}
	f.known = &reading{job: j}
	return false, nil
}
