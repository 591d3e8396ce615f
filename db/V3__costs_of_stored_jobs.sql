-- Apart from V2, whose lock on the whole table would stop running instances for as long as this takes.
update job set cost = solution.cost
from job_result join solution using (job_id)
where job_result.job_id = job.id and solution_index = coalesce(compromise_index, 0);
