package study

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
)

// This file deals with the folders of format versions 1 and 2. Their trials are named by their places
// in the plan, and hold its ID. Those files are never changed: when such a folder grows,
// its plan is kept beside the new one, and still says which trial each of them is.

// earlierPlanFile is where a folder that has grown keeps its plan of version 1 or 2.
const earlierPlanFile = "study-earlier.json"

// migrate fills in what an earlier format did not store.
func (p *Plan) migrate() {
	for i := range p.Cases {
		c := &p.Cases[i]
		if p.Version == 1 { // Its one engine was the first of every algorithm.
			c.Engine = 1
			c.keepDefaultOfFormat1()
		}
		c.Seeds = Seeds{{p.Seed, p.Trials}}
		c.ID = p.Identify(*c)
	}
}

// keepDefaultOfFormat1 sets a parameter whose default has changed, unless it is set. It returns it as a flag, or "".
func (c *Configuration) keepDefaultOfFormat1() string {
	name, value, changed := job.DefaultInFormat1(c.Algorithm)
	if c.Sets(name) || !changed {
		return ""
	}
	c.Parameters = with(c.Parameters, map[string]string{name: value})
	return "--" + name + " " + value
}

// earlierPlan returns the folder's plan of version 1 or 2, or nil if it never had one.
func (f Folder) earlierPlan() (*Plan, error) {
	for _, name := range []string{planFile, earlierPlanFile} {
		p, err := f.readPlan(name)
		if err != nil || p != nil && p.Version < planVersion {
			return p, err
		}
	}
	return nil, nil
}

// keepEarlierPlan copies the plan to [earlierPlanFile], unless another process has already replaced it.
func (f Folder) keepEarlierPlan() error {
	data, err := bounded.ReadFile(f.path(planFile))
	if err != nil {
		return err
	}
	var head struct{ Version int }
	if err := json.Unmarshal(data, &head); err != nil || head.Version == planVersion {
		return err
	}
	return safefile.WriteShared(f.path(earlierPlanFile), data)
}

// followEarlier makes a case what it would have been in the release that began a folder, if that ran its algorithm.
// It returns a note if that changes the case. The earlier plan may be nil.
func (c *Case) followEarlier(earlier *Plan, f Folder) (note string) {
	if earlier == nil {
		return ""
	}
	if c.Program != nil {
		then := *c.Program
		then.Imports = ""
		if c.Program.Imports == "" || !slices.ContainsFunc(earlier.programs(), then.Is) {
			return ""
		}
		c.Program = &then
		return fmt.Sprintf("%s was begun without a record of the modules that `%s` imports; "+
			"if they have changed since, start again in another folder", f, then.Command)
	}
	if earlier.Version > 1 || earlier.engines()[c.Algorithm] == 0 {
		return ""
	}
	if flag := c.keepDefaultOfFormat1(); flag != "" {
		return fmt.Sprintf("%s was begun when %s had %s by default, and keeps that", f, c.Algorithm, flag)
	}
	return ""
}

// earlierTrials returns the folder's trials of version 1.
func (f Folder) earlierTrials() (Trials, error) {
	p, err := f.earlierPlan()
	if p == nil {
		return nil, err
	}
	trials := Trials{}
	id := p.ID()
	for index, c := range p.Cases {
		for number, seed := range c.Seeds.all() {
			var stored struct {
				Trial
				Study  string `json:"study"`
				Index  int    `json:"cell"`
				Number int    `json:"trial"`
			}
			path := f.path(trialsFolder, fmt.Sprintf("%d-%d.json", index, number))
			err := ReadStored(path, &stored, &stored.Version, trialVersion)
			switch {
			case errors.Is(err, fs.ErrNotExist):
			case err != nil:
				return nil, err
			case stored.Study != id || stored.Index != index || stored.Number != number || !stored.whole():
				return nil, strayTrial(path)
			default:
				stored.Slot = Slot{c.ID, seed}
				trials[stored.Slot] = stored.Trial
			}
		}
	}
	return trials, nil
}

// releasedTables are the tables that every study has had since format version 2.
var releasedTables = []string{"summary.md", "summary.csv", "trials.csv", "summary.tex"}

// earlierResults returns the names of the tables and figures that an earlier release may have written in the folder.
func (f Folder) earlierResults() []string {
	p, _ := f.earlierPlan() // Reading the trials reports a damaged one.
	if p == nil {
		return nil
	}
	names := slices.Clone(releasedTables)
	kinds := figureKinds
	if p.Version == 1 { // It wrote no LaTeX, PNG or PDF, so any such file may be the user's own.
		names = slices.DeleteFunc(names, func(name string) bool { return name == "summary.tex" })
		kinds = []string{"svg"}
	}
	for _, kind := range kinds {
		for _, plot := range append([]string{"length", "boxes", "target", "landscape"}, p.Plots...) {
			if _, acrossInstances := sizePlots[plot]; acrossInstances {
				names = append(names, plot+"."+kind)
			}
			for i, instance := range p.Instances {
				names = append(names, figureName(i, instance, plot)+"."+kind)
			}
		}
	}
	return names
}
