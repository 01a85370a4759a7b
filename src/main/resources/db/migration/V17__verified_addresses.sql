-- These were noted whether or not they were verified. Each person's next visit notes a verified one.
update contact set email = '';
