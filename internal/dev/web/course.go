package main

import (
	"fmt"
	"os"
	"path"
	"path/filepath"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/record"
)

// courseFolder is the page's data folder.
const courseFolder = "/course"

// A course is a teacher's own material.
type course struct {
	Line  string       `json:"line"` // The command line of a link that has none.
	Files []courseFile `json:"files"`
}

type courseFile struct {
	Name  string `json:"name"` // Its path in the data folder.
	Bytes []byte `json:"bytes"`
	Title string `json:"title"`
	Line  string `json:"line"` // The command line that opens it, or "" if it is only used by others.
}

// packCourse reads some files, and checks that each opens with nothing but the others at hand, as in the page.
func packCourse(line string, paths []string) (course, error) {
	c := course{Line: line, Files: []courseFile{}}
	if _, err := shell.Split(line); err != nil {
		return c, fmt.Errorf("--start: %w", err)
	}
	folder, err := os.MkdirTemp("", "antscope-course-")
	if err != nil {
		return c, err
	}
	defer os.RemoveAll(folder)
	if err := os.Mkdir(filepath.Join(folder, lesson.Folder), 0o700); err != nil {
		return c, err
	}
	for _, source := range paths {
		file, err := copyFile(source, folder)
		if err != nil {
			return c, err
		}
		c.Files = append(c.Files, file)
	}
	leave, err := enter(folder)
	if err != nil {
		return c, err
	}
	defer leave()
	for i := range c.Files {
		if err := c.Files[i].describe(); err != nil {
			return c, fmt.Errorf("%w\nThe page has only the files that are named here, by their names alone", err)
		}
	}
	return c, nil
}

// copyFile copies a file to its place in a data folder.
func copyFile(source, folder string) (courseFile, error) {
	data, err := bounded.ReadFile(source)
	if err != nil {
		return courseFile{}, err
	}
	file := courseFile{Name: filepath.Base(source), Bytes: data}
	if filepath.Ext(source) == ".md" {
		file.Name = path.Join(lesson.Folder, file.Name)
	}
	target := filepath.Join(folder, file.Name)
	if _, err := os.Stat(target); err == nil {
		return file, fmt.Errorf("two files are called %s; rename one", filepath.Base(source))
	}
	return file, os.WriteFile(target, data, 0o600)
}

// enter makes a folder both the working folder and the data folder, until leave is called.
func enter(folder string) (leave func(), _ error) {
	working, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	data := os.Getenv(datadir.Variable)
	leave = func() {
		_ = os.Setenv(datadir.Variable, data) // Both held before.
		_ = os.Chdir(working)
	}
	if err := os.Setenv(datadir.Variable, folder); err != nil {
		return nil, err
	}
	return leave, os.Chdir(folder)
}

// describe opens the file, which is in the working folder, to give it a title and a command line.
func (f *courseFile) describe() error {
	f.Title = f.Name
	words, err := browser.Opening(f.Name)
	if err != nil {
		return nil // It is a tour, which a link can name with --initial.
	}
	switch words[0] {
	case "learn":
		l, err := lesson.Load(f.Name)
		if err != nil {
			return err
		}
		f.Title = l.Title
		f.Line = shell.POSIX.Join("learn", path.Join(courseFolder, f.Name))
	case "replay":
		f.Line = shell.POSIX.Join("replay", path.Join(courseFolder, f.Name))
		_, err = record.Open(f.Name)
	default:
		f.Line = shell.POSIX.Join(path.Join(courseFolder, f.Name))
		_, err = instances.Load(f.Name, instances.Options{})
	}
	return err
}
