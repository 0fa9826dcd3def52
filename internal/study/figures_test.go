package study

import "testing"

func TestEveryPlotOfAPublishedExperimentExists(t *testing.T) {
	for _, paper := range Papers() {
		for _, plot := range paper.Plots {
			if _, acrossInstances := sizePlots[plot]; paperPlots[plot] == nil && !acrossInstances {
				t.Errorf("%s names a plot %q", paper.Name, plot)
			}
		}
	}
}
