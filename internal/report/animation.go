package report

import (
	"context"
	"image"
	"math"
	"slices"
	"time"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/solver"
)

const (
	growingFrames, restingFrames = 50, 25
	frameTime                    = 100 * time.Millisecond
)

// animation returns a GIF of a run from its start, with its ants walking.
func animation(r job.Result, on *View) ([]byte, error) {
	v := on.orPlain(r)
	if on == nil {
		v.Look.Layers = panel.UsualLayers(r.Instance)
	}
	snapshots := rerun(r)
	if snapshots == nil {
		snapshots = fromMilestones(r)
	}
	v.Run = panel.NewRun(panel.NewMap(snapshots[0].Instance), snapshots[0])
	if r.Algorithm.Pheromone { // Or nothing would move.
		snapshots = append(snapshots, slices.Repeat(snapshots[len(snapshots)-1:], restingFrames)...)
	}
	var frames []*image.RGBA
	now := time.Time{}
	for _, s := range snapshots {
		now = now.Add(3 * frameTime) // New edges stand out for two frames.
		v.Run.Show(s, now)
		v.Run.Walk(frameTime, panel.Clock{Zoom: v.Look.Viewport.Zoom}, now)
		frames = append(frames, slide(v, r.MapOnly || r.Iteration == 1).Raster(1))
	}
	return page.GIF(frames, int(frameTime/(10*time.Millisecond)))
}

// shownAt returns the iteration of a frame. The first ones come slowly, as most happens then.
func shownAt(frame, iterations int) int {
	return int(math.Round(math.Pow(float64(iterations), float64(frame)/(growingFrames-1))))
}

// rerun returns a snapshot for each frame, by running again.
// It returns nil if that would be slow, or would go another way.
func rerun(r job.Result) (snapshots []*solver.Snapshot) {
	slow := r.Elapsed > 5*time.Second && r.Tours*int64(r.Instance.Len()) > 2e7
	outdated := r.Job.Expected != nil && r.Job.Expected.Outdated()
	if slow || outdated {
		return nil
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	config := r.Again()
	config.Paused = true
	config.Interactive = true
	run, err := solver.Start(ctx, r.Job.Instance, config)
	if err != nil {
		return nil
	}
	for frame := range growingFrames {
		run.Advance(solver.AfterIterations(shownAt(frame, r.Iteration)))
		if s := run.Snapshot(); s.Tour != nil {
			snapshots = append(snapshots, s)
		}
	}
	if len(snapshots) == 0 || snapshots[len(snapshots)-1].Best != r.Best {
		return nil
	}
	return snapshots
}

// fromMilestones returns the run at its earlier best tours, without the pheromone of those times, which is not kept.
func fromMilestones(r job.Result) (snapshots []*solver.Snapshot) {
	for frame := 0; frame < growingFrames && len(r.Milestones) > 0; frame++ {
		m := r.Milestones[frame*len(r.Milestones)/growingFrames]
		s := *r.Snapshot
		s.Instance = m.Instance
		s.Tour = m.Tour()
		s.Routes = m.Routes()
		s.Best = m.Length
		s.Iteration = m.Iteration
		s.Pheromone = nil
		s.Ring = nil
		s.Cycles = nil
		s.Ants = [][]int{s.Tour}
		s.History = slices.DeleteFunc(slices.Clone(s.History), func(h solver.Sample) bool { return h.First > m.Iteration })
		s.Changes = slices.DeleteFunc(slices.Clone(s.Changes), func(c solver.Change) bool { return c.At > m.Iteration })
		snapshots = append(snapshots, &s)
	}
	return append(snapshots, r.Snapshot)
}
