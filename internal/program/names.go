package program

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antscope/antscope/solver"
)

// longestName is the most cells that a program's name takes on screen.
const longestName = 24

// ownName returns a name that is safe to show, and that cannot pass for one of our algorithms.
func ownName(name string) string {
	name = cmp.Or(plain(name, longestName), "mine")
	if _, err := solver.Find(name); err == nil {
		return "my-" + name
	}
	return name
}

// NameApart gives each of some programs a name of its own. Those that share a name, as copies of the starter do,
// are named after their files. Those that share their file too get a number.
func NameApart(programs []*Program) {
	sharing := map[string][]*Program{}
	for _, p := range programs {
		if len(p.files) > 0 {
			sharing[p.name] = append(sharing[p.name], p)
		}
	}
	for _, group := range sharing {
		var paths []string
		for _, p := range group {
			paths = append(paths, p.files[0].path)
		}
		for i, name := range shortNames(paths) {
			if name != "" {
				group[i].name = ownName(name)
			}
		}
	}
	var names []string
	for _, p := range programs {
		names = append(names, p.name)
	}
	for i, name := range numbered(names) {
		programs[i].name = name
	}
}

// FileNames returns a short name for each of some files, which can be that of a file on any system. No two are alike.
func FileNames(paths []string) []string {
	names := shortNames(paths)
	for i, path := range paths {
		names[i] = strings.Map(func(r rune) rune {
			if r < ' ' || strings.ContainsRune(`<>:"/\|?*`, r) {
				return '_'
			}
			return r
		}, cmp.Or(names[i], stem(path)))
	}
	return numbered(names)
}

// shortNames returns the parts of some paths that tell them apart: "ada" for work/ada.py or for work/ada/mine.py.
// They are "" if all the paths are the same.
func shortNames(paths []string) []string {
	parts := make([][]string, len(paths))
	for i, path := range paths {
		withoutExtension := strings.TrimSuffix(filepath.Clean(path), filepath.Ext(path))
		parts[i] = strings.Split(filepath.ToSlash(withoutExtension), "/")
	}
	for range 2 { // From the start, and then from the end.
		for shareFirst(parts) {
			for i := range parts {
				parts[i] = parts[i][1:]
			}
		}
		for _, list := range parts {
			slices.Reverse(list)
		}
	}
	names := make([]string, len(paths))
	for i := range names {
		names[i] = strings.Join(parts[i], "-")
	}
	return names
}

func shareFirst(lists [][]string) bool {
	for _, list := range lists {
		if len(list) == 0 || list[0] != lists[0][0] {
			return false
		}
	}
	return len(lists) > 0
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// numbered adds -2, -3 and so on to each name that has come before, in any letter case.
func numbered(names []string) (distinct []string) {
	taken := map[string]bool{}
	for _, name := range names {
		free := name
		for number := 2; taken[strings.ToLower(free)]; number++ {
			free = fmt.Sprint(name, "-", number)
		}
		taken[strings.ToLower(free)] = true
		distinct = append(distinct, free)
	}
	return distinct
}
