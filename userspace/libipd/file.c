// SPDX-License-Identifier: GPL-2.0
/* Whole files, up to a limit. */

#include <fcntl.h>
#include <unistd.h>

#include "util.h"

int ipd_read_fd(int fd, const char *name, size_t limit, char **data)
{
	char *buf = malloc(limit + 1);
	size_t len = 0;
	ssize_t got;
	int ret;

	if (!buf)
		return ipd_fail_memory();

	do {
		got = TEMP_FAILURE_RETRY(read(fd, buf + len, limit + 1 - len));
		len += got;
	} while (got > 0 && len <= limit);

	if (got) {
		ret = got < 0 ? ipd_fail_path(name) :
		      ipd_fail(-EFBIG, "%s: larger than the limit of %zu KiB", name, limit / 1024);
		free(buf);
		return ret;
	}
	buf[len] = '\0';
	*data = buf;

	return len;
}

const char *ipd_input_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

int ipd_open_input(const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) :
				     fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0);

	return fd < 0 ? ipd_fail_path(ipd_input_name(path)) : fd;
}

int ipd_read_file(const char *path, size_t limit, char **data)
{
	int ret, fd = ipd_open_input(path);

	if (fd < 0)
		return fd;

	ret = ipd_read_fd(fd, ipd_input_name(path), limit, data);
	close(fd);

	return ret;
}
