/* global SwaggerUIBundle */
// Without validatorUrl: null, the page would send this service's address to a public validator.
SwaggerUIBundle({ url: "../openapi.yaml", dom_id: "#api", deepLinking: true, validatorUrl: null });
