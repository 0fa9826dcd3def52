package program

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A sourceFile is a file of a program's own, as it was when the program introduced itself.
type sourceFile struct {
	path   string
	digest string
	info   os.FileInfo
}

// sourceFiles returns the files of source code that a command names, and the executable if it is given by a relative path.
func sourceFiles(words []string) (files []sourceFile) {
	for i, word := range words {
		ownExecutable := i == 0 && !filepath.IsAbs(word) && strings.ContainsAny(word, `/\`)
		if info, err := os.Stat(word); err == nil && info.Mode().IsRegular() && (ownExecutable || IsSource(word)) {
			files = append(files, sourceFile{word, digestOf(word), info})
		}
	}
	return files
}

// digestOf returns "" for a file that cannot be read.
func digestOf(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return ""
	}
	return string(hash.Sum(nil))
}

func (f sourceFile) edited() bool {
	now, err := os.Stat(f.path)
	if err == nil && now.Size() == f.info.Size() && now.ModTime().Equal(f.info.ModTime()) {
		return false
	}
	return digestOf(f.path) != f.digest
}

// Edited returns one of the program's files that has changed since it introduced itself, or "".
func (p *Program) Edited() string {
	if i := slices.IndexFunc(p.files, sourceFile.edited); i >= 0 {
		return p.files[i].path
	}
	return ""
}

// Files returns the paths of the program's own files, as far as its command names them.
func (p *Program) Files() (paths []string) {
	for _, f := range p.files {
		paths = append(paths, f.path)
	}
	return paths
}

// Digest stands for the program's behaviour, as an engine's version does for one of ours:
// it changes with the command, the parameters' defaults and the content of [Program.Files].
func (p *Program) Digest() string {
	hash := sha256.New()
	_, _ = fmt.Fprintf(hash, "%q\n", p.words)
	for i, parameter := range p.intro.parameters {
		_, _ = fmt.Fprintln(hash, p.intro.ownNames[i], parameter.Default)
	}
	for _, f := range p.files {
		_, _ = io.WriteString(hash, f.digest)
	}
	return hex.EncodeToString(hash.Sum(nil)[:12])
}

// IsSource reports whether a word names a file of source code that some interpreter would run.
func IsSource(word string) bool { return interpreterOf(word) != "" }
