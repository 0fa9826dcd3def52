package study

import (
	"fmt"
	"slices"
)

// A correction is a change to the work of a built-in experiment since a release.
type correction struct {
	former string // What the experiment did before, to follow "when NAME".
	undo   func(Paper) Paper
}

// corrections holds them by the experiment's name. A study that was begun before one must still resume.
var corrections = map[string]correction{
	"bao-table2": {"made its clusters by k-means", withKMeans},
	"bao-table3": {"made its clusters by k-means", withKMeans},
	"ehf-table1": {"used candidate lists", withDefaultParameters},
}

func withKMeans(paper Paper) Paper {
	paper.Instances = slices.Clone(paper.Instances)
	for i := range paper.Instances {
		paper.Instances[i].ClusterBy = "kmeans"
	}
	return paper
}

func withDefaultParameters(paper Paper) Paper {
	paper.Configurations = slices.Clone(paper.Configurations)
	for i := range paper.Configurations {
		paper.Configurations[i].Parameters = nil
	}
	return paper
}

// FormerPlan returns the plan that the experiment had before a correction, if a folder holds that study, with a note
// that says so. Otherwise it returns nil. The other arguments are those of [Paper.Plan].
func (paper Paper) FormerPlan(f Folder, seed uint64, trials int, quick bool) (plan *Plan, note string) {
	change, corrected := corrections[paper.Name]
	if !corrected || f == "" {
		return nil, ""
	}
	stored, err := f.Plan()
	if err != nil || stored == nil {
		return nil, ""
	}
	former, err := change.undo(paper).Plan(seed, trials, quick)
	if err != nil {
		return nil, ""
	}
	followed := *former
	followed.Cases = slices.Clone(former.Cases)
	followed.follow(stored, f)
	if !followed.hasCasesOf(stored) {
		return nil, ""
	}
	former.Notes = stored.Notes
	note = fmt.Sprintf("%s was begun when %s %s, and keeps that; for the corrected experiment, choose another folder",
		f, paper.Name, change.former)
	return former, note
}
